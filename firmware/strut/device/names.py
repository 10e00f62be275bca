"""MicroPython keeps every name for good, in pools that double. Each needs one unbroken block.

A pool that finds none fails every later import, so the pools are opened while there is room.
"""

# Written when the firmware is packed: a count, and then lines of names between zero bytes.
PATH = __file__[: __file__.rfind("names.")] + "names.bin"
LARGE_POOL_AT = 2540  # names; it takes 15 to 18 KB
IN_ROM = 120  # of those listed, at least: the port's own, such as `Pin` and `sqrt`
MADE_WHILE_RUNNING = 100  # at most: those of board.py, and single characters


def need_large_pool() -> bool:
    try:
        with open(PATH, "rb") as file:
            return int(file.readline()) - IN_ROM + MADE_WHILE_RUNNING > LARGE_POOL_AT
    except OSError:  # running from source
        return False


def intern_all() -> bool:
    """False if a pool found no place. What was in the way may be gone by the next try."""
    try:
        with open(PATH, "rb") as file:
            file.readline()
            for line in file:
                for name in line[:-1].decode().split("\0"):
                    hasattr(None, name)  # to look a name up is to intern it
    except MemoryError:
        return False
    except OSError:  # running from source
        pass
    return True
