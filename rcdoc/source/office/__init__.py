"""An office's own names and remarks, restated as fields. Only what would otherwise be refused is restated."""
