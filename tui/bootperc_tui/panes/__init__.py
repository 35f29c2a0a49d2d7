"""The panes. They draw the scene they are given and post messages; none knows another."""
