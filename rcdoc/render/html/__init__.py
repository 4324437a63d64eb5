"""Chapters, spelt in HTML."""
