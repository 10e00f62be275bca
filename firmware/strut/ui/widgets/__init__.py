"""Four rows of text that answer to buttons. None of them knows of a screen."""
