"""Templates become one document tree, which is written as DOCX and as PDF."""
