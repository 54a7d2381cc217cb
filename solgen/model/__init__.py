"""A plane structure, its loads and the questions asked about it. Everything here is immutable."""
