"""A file for each kind of layer, which turns it into arrays and back."""
