"""The load, and the two methods that meet it: the f-chart and the simulation."""
