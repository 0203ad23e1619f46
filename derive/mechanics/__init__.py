"""Beam theory, with no thought of a machine: statics, compatibility, integrals and the member program."""
