"""The explorer and the two commands. Nothing in this package is public API."""

__all__: list[str] = []
