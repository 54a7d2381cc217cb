"""`solgen table integrals`."""
