from django.template.loader import get_template
from django.urls import reverse

from trunnion import memory


def warm_up() -> None:
    """Load now what the first students would otherwise wait for together."""
    from problem_templates import figures
    from quizzes.accounts import counters
    from solvers.quantities import read_answer, unit
    from trunnion.fonts import maths_font
    from trunnion.static_files import digest

    reverse("home")
    digest()
    maths_font()
    get_template("problems/problem.html")
    figures.kinds()
    read_answer("1 W", unit("kW"), ".")
    counters.add("warming up", 0, 1)
    memory.settle()
