"""The documented name of `ground.population`."""

from .ground.population import *  # noqa: F403
