"""The hand methods. Each returns its working as immutable steps, and the results are read from those steps.

Nothing here knows about files, wording, notation or drawing.
"""
