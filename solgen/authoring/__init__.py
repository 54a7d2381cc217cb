"""Help with writing problem files: starters, and a schema for editors."""
