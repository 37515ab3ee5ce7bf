"""Measures of shaking."""
