"""Plane frames by the direct stiffness method."""
