"""The science and the file formats: arrays in, arrays out, and no QGIS."""
