"""From a rating or a construction to the heat that a collector gives."""
