"""One problem being solved: which step gives what, and the values that have passed their check."""
