"""A beam's real bars: where each begins and ends, and the checks on them all along."""
