"""The loop, the screens and the console. Hardware reaches it only as the drivers given to it."""
