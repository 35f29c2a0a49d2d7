"""Dialogs, and the screens that open over the explorer."""
