"""Structure, kinematics, forces and dynamics in NumPy: SI units, counter-clockwise positive."""
