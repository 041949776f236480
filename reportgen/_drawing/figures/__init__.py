"""The figures of a note, each a function that returns a Drawing."""
