"""The bar bending schedule: its tables, made once, and each format's spelling of them."""
