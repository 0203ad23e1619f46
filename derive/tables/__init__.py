"""What a user edits: the sections, the loads and typed kernels, and what their rows are made of."""
