"""What a tie's sheet leaves unchecked."""

UNCHECKED = (
    "Bending, as from the tie's own weight.",
    "The links, and the anchorage at the ends.",
    "Crack width (35.3.2).",
)
