"""From words to answers and back: the table of inputs, quantities, verbs and replies."""
