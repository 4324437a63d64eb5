"""Markdown into members, with a diagnostic for every mistake."""
