"""The only code, beside the board files, that touches hardware."""
