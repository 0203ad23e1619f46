"""Generated from templates/__init__.py.j2 by `make regenerate`. Do not edit."""

VERSION = "0.2.0"
FINGERPRINT = "4e3425440b17b99f"
