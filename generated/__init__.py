"""Generated from templates/__init__.py.j2 by `make regenerate`. Do not edit."""

VERSION = "0.2.0"
FINGERPRINT = "073edc3d7943c49a"
