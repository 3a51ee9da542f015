"""From what was asked for to what goes into the file: chemistry with roles, and its input."""
