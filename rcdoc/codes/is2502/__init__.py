"""IS 2502:1963, on bending and fixing bars."""
