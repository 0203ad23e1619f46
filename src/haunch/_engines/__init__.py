"""The back ends, and what carries arrays to them."""
