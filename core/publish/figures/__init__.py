"""Plots and drawings, each as a picture's bytes. `plots` is their frame."""
