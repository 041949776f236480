"""The graphical method: constructions on paper, in millimetres, read with a ruler.

Nothing here sees an analytic velocity, acceleration or reaction. Each step carries on from the
readings of the one before, and records what it laid off and read for the note and the figures.
"""
