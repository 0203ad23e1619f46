"""`haunch batch`: a table of members in, the same table with their constants out."""
