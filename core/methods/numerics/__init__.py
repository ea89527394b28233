"""What the families share: linear algebra, active sets and graphs."""
