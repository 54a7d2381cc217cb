"""Many inputs to many files: what is built, in which process, and how it reaches the disk."""
