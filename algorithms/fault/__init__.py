"""Tools of the Fault group."""
