"""A module for each screen, which `Go` names. No screen imports another.

Its `show(context, ...)` returns a widget, a long job that ends in one, or somewhere else to go.
"""
