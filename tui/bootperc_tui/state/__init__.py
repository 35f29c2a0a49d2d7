"""What the user is looking at, and every command that changes it. Nothing here knows Textual."""
