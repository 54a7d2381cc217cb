"""Each module writes one kind of section from the steps of the analysis. None of them calculates a result."""
