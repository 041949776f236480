"""Drawing sheets: views enlarged and laid out inside a frame, and written as PDF or DXF."""
