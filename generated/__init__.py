"""Generated from templates/__init__.py.j2 by `make regenerate`. Do not edit."""

VERSION = "0.2.0"
FINGERPRINT = "b43a2ce6e52cba37"
