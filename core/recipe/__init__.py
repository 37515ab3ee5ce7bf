"""The characterised source model of the Recipe: parameters, asperities, rupture, subfaults."""
