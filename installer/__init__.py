"""Builds and checks the offline installers."""
