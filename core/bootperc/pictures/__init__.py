"""Scenes and charts as shapes, for every format that draws."""
