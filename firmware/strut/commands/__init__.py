"""The command language: a line in, a verb's data, and that data as text or JSON."""
