"""Results as tables, charts and drawings: plain data that the window and the sheet both show."""
