"""Generated from templates/__init__.py.j2 by `make regenerate`. Do not edit."""

VERSION = "0.2.0"
FINGERPRINT = "0ee02946b55d08e8"
