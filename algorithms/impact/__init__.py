"""Tools of the Impact group."""
