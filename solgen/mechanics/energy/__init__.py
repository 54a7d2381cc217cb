"""Virtual work: products of diagrams, the unit-load method and the force method."""
