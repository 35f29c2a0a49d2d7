"""A run's steps in the short form that a trace keeps, and taking them again."""
