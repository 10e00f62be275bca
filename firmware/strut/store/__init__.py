"""What outlives a power cut: the inspection log and the settings."""
