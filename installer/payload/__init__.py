"""What goes into the packages beside SolarDesk itself."""
