"""Formulas, fonts and the frame as plain geometry, shared by the drawings and the note."""
