"""What every sheet must pass before it is printed. A failure is a `CheckError`: a fault in solgen."""
