"""Formulas, and the record of a calculation. Knows neither concrete nor page."""
