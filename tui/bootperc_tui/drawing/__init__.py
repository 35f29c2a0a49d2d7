"""Pictures as lines of Rich segments, shared by the panes and the text exports."""
