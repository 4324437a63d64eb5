"""A folder a kind of member. No kind imports another."""
