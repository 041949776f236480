"""Variant tables and users' files, read into validated, frozen objects."""
