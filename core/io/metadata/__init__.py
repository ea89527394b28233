"""The metadata files that producers deliver beside their images."""
