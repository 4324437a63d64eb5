"""A section with bars all round its edge, under a load along its axis."""
