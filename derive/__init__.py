"""The tables, the mechanics that follow from them, and the code generator."""
