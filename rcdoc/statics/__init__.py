"""Moments, shears and envelopes of spans."""
