"""The web server that `trunnion serve` runs."""

from .listening import CROWDED, MOST_CONNECTIONS, Server
from .second_process import SecondProcess
from .warming import warm_up

__all__ = ["CROWDED", "MOST_CONNECTIONS", "SecondProcess", "Server", "warm_up"]
