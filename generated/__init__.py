"""Generated from templates/__init__.py.j2 by `make regenerate`. Do not edit."""

VERSION = "0.2.0"
FINGERPRINT = "5624d086d505e2a3"
