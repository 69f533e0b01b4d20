"""Sweeps, the search for the best size, and batches."""
