"""What happens to a member, written once. `reading.py` says how it is read, and `tasks.py` lists its results."""
