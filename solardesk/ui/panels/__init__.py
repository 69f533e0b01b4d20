"""The result panels, on the right of the window."""
