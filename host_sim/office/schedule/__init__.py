"""Column schedules, as people and their programs write them. docs/schedules.md has the rules.

A file is read twice. The first pass (`layout`) finds its tables, and `table` decides once what each
column means. The second turns cells into keys (`values`) and keys into verdicts (`checking`).
"""

from host_sim.office.schedule.options import Options, add_reading_options
from host_sim.office.schedule.row import OUTCOMES, Row
from host_sim.office.schedule.schedule import Schedule

__all__ = ["OUTCOMES", "Options", "Row", "Schedule", "add_reading_options"]
