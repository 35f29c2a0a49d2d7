"""The arguments of arXiv:2508.02030, each run step by step on a given permutation."""
