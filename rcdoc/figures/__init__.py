"""Drawings, as neutral shapes that every renderer can draw."""
