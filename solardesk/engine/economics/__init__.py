"""Cost, cash flow and emissions."""
