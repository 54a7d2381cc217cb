"""The proofreader. It reads a finished page as a student would, and compares it with the numeric solution."""
