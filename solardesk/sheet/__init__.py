"""The printed design sheet."""
