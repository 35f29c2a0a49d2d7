"""The private parts of a `Run`, which know the public nouns that it is built from."""
