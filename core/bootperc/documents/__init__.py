"""What is said: a run, a distribution, the counts or an argument, as pages."""
