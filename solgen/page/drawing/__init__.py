"""Drawings. A figure is strokes in millimetres and labels; points are complex numbers, with y up."""
