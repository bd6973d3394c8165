"""Maps, arcs and charts, each described once and drawn for the terminal or as SVG."""
