"""What every method shares: the load combinations, damage, and the searches."""
