"""A module for each verb, whose `run` returns an Outcome. None of them words it."""
