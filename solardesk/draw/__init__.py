"""What the window and the sheet share of Qt: fonts, translations and painting."""
