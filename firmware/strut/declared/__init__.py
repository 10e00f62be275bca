"""What the .toml files declare, packed for flash by `make tables` and read an entry at a time."""
