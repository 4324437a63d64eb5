"""From Markdown to members as they were written, and the prose round them."""
