"""The words of refusals, warnings and steps, which stay on flash until they are read."""

from strut.declared.packed import declared


def words_for(kind: str, code: str) -> list[str]:
    """`kind` is refusal, note or step."""
    fields = declared(list, kind, code)
    if fields is None:
        raise KeyError(code)
    return fields
