"""A module for each verb, whose `lines` words its Outcome for a person."""
