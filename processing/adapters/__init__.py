"""Between QGIS layers and files on one side, and the core's arrays and types on the other."""
