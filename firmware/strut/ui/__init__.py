"""The keypad and display: a navigator, the screens that it opens, and their widgets."""
