"""Files, archives, encodings, rows and values, whatever they are of."""
