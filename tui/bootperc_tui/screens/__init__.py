"""The explorer, and the pages and dialogs that open over it."""
