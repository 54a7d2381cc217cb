"""`solgen table fixed-end`."""
