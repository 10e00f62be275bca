"""Columns, results and buckling, in kip, inch, ksi and Fahrenheit. No text, units or I/O."""
