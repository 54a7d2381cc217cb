"""The independent numeric solution. It knows only the model, and shares no code with the hand methods."""
