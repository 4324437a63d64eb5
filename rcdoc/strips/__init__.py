"""Slabs and stairs, which are designed as strips a metre wide."""
