"""The steps of the general member, each a kernel that reads and updates named slots."""
