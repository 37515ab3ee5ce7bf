"""Any input layer, in a form that a worker thread can read."""
