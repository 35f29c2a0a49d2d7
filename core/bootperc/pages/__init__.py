"""The vocabulary of whatever is shown: pages, and the few kinds of block on them."""
