"""Generated from templates/__init__.py.j2 by `make regenerate`. Do not edit."""

VERSION = "0.1.0"
FINGERPRINT = "aacdf247e827d20f"
