"""The JIS X 0410 mesh and the values held on it."""
