"""Questions that take many checks. Each yields its progress as it goes."""
