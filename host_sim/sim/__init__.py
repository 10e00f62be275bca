"""The handheld without its hardware."""
