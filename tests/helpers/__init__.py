"""What the tests and the benchmarks share: reference implementations, data and drivers."""
