"""`make tables`."""

import sys

from tools.tables import BadDeclaration, write

try:
    write()
except BadDeclaration as fault:
    sys.exit(f"error: {fault}")
