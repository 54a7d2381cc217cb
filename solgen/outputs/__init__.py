"""Blocks and answers as files. Nothing here knows a topic."""
