"""The real names that are close to an unknown one."""

from strut.catalog.sections import FAMILIES, Family, name_of, table_of

# The difference over the sum, in thousandths: about a fifth on a side, and a third on the rest.
CLOSE_SIDE, CLOSE_LAST = 100, 150


def _neighbours(family: Family, numbers: tuple[int, ...]) -> list[tuple[int, str]]:
    """Distances and names of the records round the place where this name would stand."""
    first, second, third = (numbers + (0, 0))[:3]
    found = []
    with table_of(family) as table:
        index = table.position(first)
        for neighbour in range(max(0, index - 1), min(table.count, index + 1)):
            middle = table.position(table.row(neighbour)[0], second, third)
            for place in range(max(0, middle - 2), min(table.count, middle + 3)):
                row = table.row(place)
                # In thousandths. A wrong depth or width counts for more than a wrong last number.
                gaps = [1000 * abs(row[i] - n) // (row[i] + n + 1) for i, n in enumerate(numbers)]
                if max(gaps[:-1] + [0]) <= CLOSE_SIDE and gaps[-1] <= CLOSE_LAST:
                    found.append((4 * sum(gaps[:-1]) + gaps[-1], name_of(family, row)))
    return found


def nearest(families: list[Family], numbers: tuple[int, ...]) -> list[str]:
    families = families or list(FAMILIES[:6])  # an unknown prefix: try the commonest
    found = []
    for family in [each for each in families if each.numbers == len(numbers)] or families:
        found += _neighbours(family, numbers)
        if len(numbers) == 3 and numbers[1] > numbers[0]:  # the long side comes first
            found += _neighbours(family, (numbers[1], numbers[0], numbers[2]))
    names: list[str] = []
    for _, name in sorted(found):
        if name not in names:
            names.append(name)
    return names[:3]
