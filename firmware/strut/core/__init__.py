"""Pure arithmetic in kip, inch, ksi and Fahrenheit. No text, no other units, no I/O."""
