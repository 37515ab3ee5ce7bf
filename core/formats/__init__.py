"""Every reader and writer of an outside format, with a folder for each family."""
