"""Other layers on a cube's grid: points, polygons, masks and labels."""
