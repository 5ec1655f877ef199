"""What the topic's figures share."""

from ..kit import XY, Sheet


def draw_pipe(sheet: Sheet, *route: XY) -> None:
    sheet.line(*route, stroke="bold")
    sheet.flow(route)
