"""From site to office: pulling the log, checking schedules, and printable reports."""
