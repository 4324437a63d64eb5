"""A folder a standard: its formulas and tables, and nothing else."""
