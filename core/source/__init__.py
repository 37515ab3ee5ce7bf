"""The earthquake source: fault planes and their size."""
