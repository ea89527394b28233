"""What the workbench asks of its worker. None of it is public."""
