"""What the algorithms share: their base class, parameters, and the bridge to the core."""
