"""From laid-out pages to source files, through the templates, and from those to PDF."""
