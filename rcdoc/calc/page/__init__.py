"""Text, mathematics and drawings, apart from any typesetter."""
