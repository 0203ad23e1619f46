"""Members and their results."""
