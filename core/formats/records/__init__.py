"""Records of strong motion and microtremor: `strong_motion` and `microtremor` read them."""
