"""Named cover from the image alone, by class statistics that ship with the plugin."""
