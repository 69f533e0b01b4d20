"""The four input tabs, on the left of the window."""
