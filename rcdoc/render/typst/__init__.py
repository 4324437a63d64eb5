"""Chapters, spelt in Typst."""
