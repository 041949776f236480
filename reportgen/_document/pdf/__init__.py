"""The note as a PDF file."""
