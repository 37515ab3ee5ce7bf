"""Tools of the Shaking group."""
