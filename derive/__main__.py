"""`python -m derive`: derive, lower, render, publish."""

import sys
import traceback

from .catalogue import derive_catalogue
from .lowering import lower
from .publish import publish
from .render import ROOT, render
from .rows import RowError, blame


def generate() -> dict[str, str]:
    catalogue = derive_catalogue()
    lowered = {}
    for kernel, owner in catalogue.owners.items():
        with blame(owner):
            lowered[kernel] = lower(kernel)
    return render(catalogue, lowered)


def main() -> int:
    try:
        files = generate()
    except RowError as problem:
        traceback.print_exception(problem.__cause__ or problem, limit=-3)
        print(f"\ngenerated/ is unchanged, because of {problem}", file=sys.stderr)
        return 1
    changed = publish(files, ROOT / "generated")
    print(f"generated/: {len(files)} files, {len(changed)} changed")
    return 0


if __name__ == "__main__":
    sys.exit(main())
