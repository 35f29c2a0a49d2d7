"""Services that have nothing to do with percolation: files, child processes and notebooks."""
