"""Real bars: their shapes, their cutting lengths, and the list that a member makes of them."""
