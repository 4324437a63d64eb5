"""Statics, and what else follows from a span: loads, patterns, envelopes, stiffness and anchorage."""
