"""Calculation records into Typst, LaTeX and JSON."""
