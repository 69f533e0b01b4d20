"""The rest of the installation, and the checks on the design."""
