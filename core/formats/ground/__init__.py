"""Ground and people by mesh cell."""

from .surface import *  # noqa: F403 (the documented way in)
