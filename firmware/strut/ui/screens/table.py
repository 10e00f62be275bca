"""Capacity by length, three rows to a page."""

from strut.quantities.numbers import figures
from strut.ui.asking import ask
from strut.ui.widgets.pages import Pages

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.commands.verbs.table import Table
    from strut.ui.form import Form
    from strut.ui.places import Context, Job


def show(context: "Context", form: "Form") -> "Job":
    return ask(context, form, lambda table: Pages(lambda index: _page(table, index)))


def _page(table: "Table", index: int) -> str | None:
    lines = [
        "%-6s%-6s%s" % (figures(row["length"]), figures(row["capacity"]), row["regime"][:7])
        for row in map(table.row, range(3 * index, 3 * index + 3))
        if row
    ]
    heading = "%-6s%-6s" % (table.units.unit("length"), table.summary.unit)
    return "\n".join([heading] + lines) if lines else None
