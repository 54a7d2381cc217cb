"""From a file as someone typed it to a `Sheet`, or to a list of located faults."""
