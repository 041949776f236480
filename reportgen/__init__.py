"""Theory of Machines and Mechanisms coursework: calculations, drawings and the note."""
