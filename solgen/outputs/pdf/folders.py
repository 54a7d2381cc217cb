"""Where the built-in templates are."""

from pathlib import Path

PACKAGE = Path(__file__).parents[2]
BUILT_IN_TEMPLATES = PACKAGE / "templates" if (PACKAGE / "templates").is_dir() else PACKAGE.parent / "templates"
"""Inside the package in a wheel, and beside it in a checkout."""
