"""IS 456:2000 with Amendments 1 to 6: formulas and tables, a file a topic."""
