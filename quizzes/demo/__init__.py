"""A sample course with simulated students, made through the same services as a real one."""

from .course import build_demo, demo_user
from .touring import tour

__all__ = ["build_demo", "demo_user", "tour"]
