"""Many images with one model: their maps, and how their areas change."""
