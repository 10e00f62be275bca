"""What a sheet with no table of columns says of those on the other sheets."""

from collections.abc import Iterator
from itertools import islice

from host_sim.failure import Failure
from host_sim.office.engine import INPUTS
from host_sim.office.schedule.columns import LOADS
from host_sim.office.schedule.layout import Layout
from host_sim.office.schedule.table import Table
from host_sim.office.schedule.vocabulary import VOCABULARY

MOST_CAUTIONS = 3  # from one sheet
_KEYS = VOCABULARY["notes"]["on_other_sheets"]
_CHOOSE = "--sheet for each sheet to be read"


def _cautions(layout: Layout, given: set[str]) -> Iterator[str]:
    sheet = f"sheet '{layout.sheet.name}'"
    if lacking := [key for key in layout.keys_by_mark if key in _KEYS and key not in given]:
        raise Failure(
            f"{sheet} gives {lacking[0]} by mark, and Strut does not join sheets; "
            f"copy that column beside the sections, or give {_CHOOSE}"
        )
    remarks = [remark for remark in layout.remarks.values() if remark.key not in given]
    for remark in remarks:
        if remark.row and remark.key in _KEYS:
            raise Failure(
                f"{remark} may bear on the verdicts; give --set {remark.key}=VALUE to use it, "
                f"or {_CHOOSE}"
            )
    keys = [key for key in layout.keys_by_mark if key in LOADS or key in INPUTS.keys() - given]
    if keys:
        yield f"{sheet} gives {', '.join(dict.fromkeys(keys))} by mark, and is not used"
    for remark in remarks:
        if remark.key or remark.states:
            yield f"{remark} may bear on the verdict, and is not used"


def heed(layouts: list[Layout], tables: list[Table]) -> None:
    given = {column.role for table in tables for column in table.columns} - {""}
    given |= {key for table in tables for key in table.values}
    for layout in layouts:
        if not layout.outlines:
            cautions = list(islice(_cautions(layout, given), MOST_CAUTIONS))
            for table in tables:
                table.cautions += cautions
