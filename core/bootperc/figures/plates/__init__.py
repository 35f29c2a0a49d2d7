"""Figures for print: chosen frames, with fewer marks than the screen has, at any n."""
