"""Holding notes, titles and the names of load cases against the member as it was read."""
