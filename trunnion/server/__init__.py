"""The web server that `trunnion serve` runs."""

from .listening import Server
from .lookout import Lookout
from .second_process import SecondProcess
from .warming import warm_up

__all__ = ["Server", "run", "warm_up"]


def run(server: Server) -> None:
    lookout, second = Lookout(server.is_busy), SecondProcess(server.listening)

    def call_for_help() -> None:
        if server.is_crowded() or lookout.expects_a_crowd:
            second.start_unless_running()

    lookout.start()
    server.run(now_and_then=call_for_help)
