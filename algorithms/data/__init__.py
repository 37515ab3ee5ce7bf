"""Tools of the Mesh and data group."""
