"""What makes a board a handheld: the loop, the console, the loader and the drivers."""
