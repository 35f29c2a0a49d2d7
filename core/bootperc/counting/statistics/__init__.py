"""How a statistic is distributed over a class: exactly, by recursions, or in a sample."""
