"""Which clauses apply to a member, in what order, and the choice of its steel."""
