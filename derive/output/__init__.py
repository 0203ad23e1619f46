"""From traced routines to text: C, Fortran, NumPy and the handbook."""
