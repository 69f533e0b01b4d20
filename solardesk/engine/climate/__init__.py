"""From the design's climate to the light on the collector."""
