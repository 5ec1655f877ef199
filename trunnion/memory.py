import gc


def settle() -> None:
    """Call once everything is loaded, so that the collector wastes little time on what lives for long."""
    gc.freeze()
    gc.set_threshold(50_000)  # A batch holds thousands of rows at once, which are no garbage.
