"""What the kinds of member share: materials, cover, bending, shear, anchorage, bars and their choice."""
