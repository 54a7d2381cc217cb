"""The displacement method."""
