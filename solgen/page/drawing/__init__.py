"""Strokes in mm with placed labels, and the figures that several topics share."""
