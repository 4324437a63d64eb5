"""What a field is, and the readers of quantities, grades, bars, loads and notes."""
