"""Pages and scenes as lines of styled characters, for the terminal and the text formats."""
