"""Replaces the output folder as a whole, so that orphans go and a failure leaves the old one intact."""

import shutil
from pathlib import Path


def read_tree(folder: Path) -> dict[str, bytes]:
    paths = (path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def publish(files: dict[str, str], folder: Path) -> list[str]:
    """Returns the paths that were added, changed or removed. Unchanged files keep their times, for make."""
    old = read_tree(folder)
    new = {name: text.encode() for name, text in files.items()}
    changed = sorted(name for name in old.keys() | new.keys() if old.get(name) != new.get(name))
    if not changed:
        return []
    staging, previous = (folder.with_name(f".{folder.name}.{suffix}") for suffix in ("new", "old"))
    for leftover in (staging, previous):
        shutil.rmtree(leftover, ignore_errors=True)
    for name, content in new.items():
        (staging / name).parent.mkdir(parents=True, exist_ok=True)
        if name in changed:
            (staging / name).write_bytes(content)
        else:
            shutil.copy2(folder / name, staging / name)
    if folder.exists():
        folder.rename(previous)
    staging.rename(folder)
    shutil.rmtree(previous, ignore_errors=True)
    return changed
