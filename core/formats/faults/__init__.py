"""Fault tables, J-SHIS's fault files and the catalogue."""

from .read import *  # noqa: F403 (the documented way in)
