"""Loads as an office words them: their sizes, their positions, and the walls that they stand for."""
