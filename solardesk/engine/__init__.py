"""Physics and money. No Qt, no files, no network."""
