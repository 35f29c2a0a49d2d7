"""The private machinery under the public nouns. It knows none of them."""
