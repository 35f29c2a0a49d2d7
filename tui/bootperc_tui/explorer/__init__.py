"""The main screen: its state, its keys and what they do."""
