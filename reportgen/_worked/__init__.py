"""Calculations as the note works them: formula, numbers, result.

Angles, angular values and moments are positive in the sense of the crank's rotation.
"""
