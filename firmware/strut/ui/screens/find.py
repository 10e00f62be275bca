"""Searches for an unmarked column, and says what it found."""

from strut.commands.text.find import advice
from strut.quantities.numbers import figures
from strut.ui.asking import ask
from strut.ui.places import Go, Instead, Tell

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.commands.verbs.find import Matches
    from strut.ui.form import Form
    from strut.ui.places import Context, Job


def show(context: "Context", form: "Form") -> "Job":
    def present(matches: "Matches") -> Go:
        finder = matches.finder
        fits = [(family.name(row), figures(misfit)) for misfit, family, row in finder.matches()]
        safest = finder.weakest()
        if safest and finder.count > 1:  # the one that the advice names leads the list
            fits = [(safest, "safest")] + [fit for fit in fits if fit[0] != safest]
        from_girth = matches.measured_pairs() if "girth" in form.values else []
        return Tell(advice(matches) + ". Press #", Instead("matches", form, fits, from_girth))

    return ask(context, form, present)
