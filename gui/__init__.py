"""Widgets, which only the desktop loads."""
