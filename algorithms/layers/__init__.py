"""Layers into arrays, and arrays into named and styled layers."""
