"""The Processing provider: one file for each tool, in folders that match the toolbox groups."""
