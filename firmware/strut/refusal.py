"""How any layer declines to answer."""


class Refusal(Exception):
    """Raised as Refusal(code, the key at fault or None, *the details its wording quotes).

    The words stay on flash. They are declared under [refusals] beside the code that raises them.
    """
