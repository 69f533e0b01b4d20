"""Charts on the screen. They share their scales with the sheet's, and add what a mouse can do."""

from solardesk.ui.widgets.chart.view import ChartView

__all__ = ["ChartView"]
