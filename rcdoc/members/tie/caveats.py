"""What a tie's sheet leaves unchecked."""

UNCHECKED = (
    "Bending, as from the tie's own weight.",
    "The links, which are nominal, and the room at the ends to anchor the bars.",
    "Crack width (35.3.2).",
)
