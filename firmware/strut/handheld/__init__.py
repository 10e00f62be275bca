"""The screens. Hardware reaches them only as the drivers given to them."""
