"""Numbers, units and plain text, in and out, alike on every runtime."""
