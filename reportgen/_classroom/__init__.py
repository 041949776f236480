"""For the instructor: rosters, a whole group in one run, the answer key, and checking."""
