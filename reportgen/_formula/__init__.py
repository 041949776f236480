"""Formulas written once: one expression gives the symbols, the numbers and the value."""
