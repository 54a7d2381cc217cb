"""Printed mathematics.

`tree` holds what a formula means and can evaluate it. It spells itself as `boxes`, which say only how it looks,
and those are what `latex`, `typst`, `metrics` and `breaking` work on.
"""
