"""Any output, from its staged file to its loaded layer."""
