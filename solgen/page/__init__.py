"""From a solution to a page: `sections` write `blocks`, and `layout` fits them to the width of the text."""
