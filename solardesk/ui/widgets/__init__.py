"""Controls that pages, panels and dialogs are made of."""
