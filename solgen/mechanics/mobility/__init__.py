"""Whether a structure can move, and why: its rigid parts, how they are built up, and its mechanisms."""
