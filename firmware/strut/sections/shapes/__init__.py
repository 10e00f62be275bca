"""A module and a .toml file for each shape. sections/shape.py says what they hold."""
