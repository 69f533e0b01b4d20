"""Designs, weather, catalogues, exports and downloads."""
