"""How a layer was made, and what may therefore be said of it."""
