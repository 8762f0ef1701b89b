"""Keep the pages of large temporary arrays from going back to the system after each use."""

import numpy as np


def keep_pages() -> None:
    """Faulting them in again would take a third of a network's time, or of an export's.

    glibc keeps twice as much free memory as the largest block that it has unmapped, so one
    untouched array is enough. Elsewhere this does nothing.
    """
    np.empty(16 << 20, np.uint8)
