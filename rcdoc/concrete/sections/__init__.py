"""A rectangular or flanged section with bars at its faces and stirrups round them."""
