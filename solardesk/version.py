"""The release. It stands alone so that any layer can name it."""

__version__ = "1.0.0"
