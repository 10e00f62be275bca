"""Section and grade tables, read from flash a record at a time."""
