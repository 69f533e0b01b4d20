"""What the user entered: typed, immutable, validated sections."""

from solardesk.design.model import Design

__all__ = ["Design"]
