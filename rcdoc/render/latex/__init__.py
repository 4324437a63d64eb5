"""Chapters, spelt in LaTeX."""
