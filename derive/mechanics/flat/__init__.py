"""Kernels that give a whole result from plain numbers, derived from the rows."""
