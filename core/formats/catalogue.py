"""The documented name of `faults.catalogue`."""

from .faults.catalogue import *  # noqa: F403
