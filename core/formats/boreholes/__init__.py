"""Borehole logs, and the tables of soils that go with them."""
