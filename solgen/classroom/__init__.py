"""Sets of problems, and a variant of them for each student."""
