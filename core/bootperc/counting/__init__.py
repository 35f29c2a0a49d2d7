"""The counting half of the paper: formulas, the census, sampling and listing."""
