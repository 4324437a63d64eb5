"""From paths to results and output files."""
