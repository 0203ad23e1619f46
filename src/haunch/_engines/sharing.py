"""Cuts a call into blocks of members, and shares them out among threads."""

import math
import threading
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np

from haunch._specs import Refusal

Shape = tuple[int, ...]
Block = tuple[Any, int, int]  # the index into the broadcast shape, its first flat position, its size

LEAST_PER_THREAD = 1 << 14
LARGEST_BLOCK = 1 << 22  # so that Ctrl-C is heard
ALIGNMENT = 64  # members; a multiple of every vector width, so which loop takes a member never depends on the threads


def even_blocks(shape: Shape, size: int) -> Iterator[Block]:
    """Consecutive runs of a C-ordered array, of at most `size` elements."""
    axis = next(axis for axis in range(len(shape)) if math.prod(shape[axis + 1 :]) <= size)
    inner = math.prod(shape[axis + 1 :])
    step, first = size // inner, 0
    for outer in np.ndindex(shape[:axis]):
        for start in range(0, shape[axis], step):
            count = (min(start + step, shape[axis]) - start) * inner
            yield (*outer, slice(start, start + step)), first, count
            first += count


class ShrinkingBlocks:
    """A deque of the blocks of a flat array, cut as they are taken.

    Each is a share of what is left, so there are few of them, and yet threads of unequal speed finish together.
    """

    def __init__(self, count: int, threads: int) -> None:
        self._low, self._high = 0, count
        self._shares = 1 if threads == 1 else 2 * threads
        self._lock = threading.Lock()

    def _size(self) -> int:
        if self._low >= self._high:
            raise IndexError("no block is left")
        share = min(max((self._high - self._low) // self._shares, LEAST_PER_THREAD), LARGEST_BLOCK)
        return -(-share // ALIGNMENT) * ALIGNMENT

    def popleft(self) -> Block:
        with self._lock:
            first = self._low
            self._low = min(first + self._size(), self._high)
            return slice(first, self._low), first, self._low - first

    def pop(self) -> Block:
        with self._lock:
            end = self._high
            self._high = max((end - self._size()) // ALIGNMENT * ALIGNMENT, self._low)
            return slice(self._high, end), self._high, end - self._high

    def clear(self) -> None:
        with self._lock:
            self._high = self._low


def share_out(run: Callable[[Block], None], blocks: deque[Block] | ShrinkingBlocks, threads: int) -> None:
    """Raises the refusal of the first bad member, whichever thread meets it."""
    refusals: list[Refusal] = []

    def work(take: Callable[[], Block]) -> None:
        while True:
            try:
                block = take()
            except IndexError:
                return
            try:
                if not any(refusal.index < block[1] for refusal in refusals):
                    run(block)
            except Refusal as refusal:
                refusal.index += block[1]
                refusals.append(refusal)
            except BaseException:
                blocks.clear()
                raise

    if threads == 1:
        work(blocks.popleft)
    else:
        # From both ends, so that threads seldom fault in the same page. None outlives the call: forking is safe.
        with ThreadPoolExecutor(threads - 1) as pool:
            others = pool.map(work, [blocks.pop if k % 2 else blocks.popleft for k in range(1, threads)])
            work(blocks.popleft)
            list(others)
    if refusals:
        raise min(refusals, key=lambda refusal: refusal.index)
