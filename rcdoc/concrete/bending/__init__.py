"""A section in bending, by limit state, ultimate load or working stress."""
