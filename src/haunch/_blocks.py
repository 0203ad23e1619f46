"""Runs a request over broadcast arrays, a block at a time and on several threads."""

import math
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np

from ._backend import engine, get_threads
from ._specs import Floats, Output, Refusal, Runner, Value

Shape = tuple[int, ...]
Block = tuple[Any, int, int]  # the index into the broadcast shape, its first flat position, its size

LEAST_PER_THREAD = 1 << 14
BLOCKS_PER_THREAD = 3  # so that a thread on a busy core does not hold up the rest; twelve cost 5% in Python
LARGEST_BLOCK = 1 << 22  # so that Ctrl-C is heard
COPIED_ELEMENTS = 1 << 17  # of all converted or expanded arguments together: they stay in cache
NUMPY_BLOCK = 1 << 12  # a NumPy kernel holds hundreds of temporaries
_ALIGNMENT = 64  # members; a multiple of every vector width, so a member's lane never depends on the threads


def _blocks(shape: Shape, size: int) -> Iterator[Block]:
    """Consecutive runs of a C-ordered array, of at most `size` elements."""
    axis = next(axis for axis in range(len(shape)) if math.prod(shape[axis + 1 :]) <= size)
    inner = math.prod(shape[axis + 1 :])
    step, first = size // inner, 0
    for outer in np.ndindex(shape[:axis]):
        for start in range(0, shape[axis], step):
            count = (min(start + step, shape[axis]) - start) * inner
            yield (*outer, slice(start, start + step)), first, count
            first += count


def _is_direct(array: Floats, shape: Shape) -> bool:
    """Whether C can read it in place, with one stride."""
    one_stride = len(shape) == 1 or array.size == 1 or (array.shape == shape and array.flags.c_contiguous)
    return one_stride and array.dtype == np.float64 and array.flags.aligned


def run_blocks(runner: Runner, request: Any, values: list[Value], shape: Shape, output: Output) -> None:
    """`output` is C-ordered rows of shape (*shape, width), or fields of that shape with any strides."""
    count = math.prod(shape)
    if count == 0:
        return
    arrays = {index: value for index, value in enumerate(values) if isinstance(value, np.ndarray)}
    fields = [field for field in output if field is not None] if isinstance(output, list) else []
    copies = sum(not _is_direct(array, shape) for array in arrays.values())
    copies += sum(not field.flags.c_contiguous for field in fields)
    arrays = {
        index: np.broadcast_to(array, shape) if array.shape != shape else array for index, array in arrays.items()
    }

    threads = 1 if engine().name == "numpy" else max(1, min(get_threads(), count // LEAST_PER_THREAD))
    if engine().name == "numpy":
        size = NUMPY_BLOCK
    elif copies:
        size = max(COPIED_ELEMENTS // copies, _ALIGNMENT)
    else:
        share = count if threads == 1 else max(count // (threads * BLOCKS_PER_THREAD), LEAST_PER_THREAD)
        size = min(-(-share // _ALIGNMENT) * _ALIGNMENT, LARGEST_BLOCK)
    if not copies and len(shape) != 1:
        arrays = {index: array.reshape(-1) for index, array in arrays.items()}
        if isinstance(output, list):
            output = [None if field is None else field.reshape(-1) for field in output]
        shape = (count,)

    def run(block: Block) -> None:
        for_block = list(values)
        for index, array in arrays.items():
            part = array[block[0]].reshape(-1)
            for_block[index] = part.astype(np.float64, copy=not part.flags.aligned)
        _run_block(runner, request, for_block, output, block)

    _share_out(run, deque(_blocks(shape, size)), threads)


def _share_out(run: Callable[[Block], None], blocks: deque[Block], threads: int) -> None:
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

    if min(threads, len(blocks)) == 1:
        work(blocks.popleft)
    else:
        # From both ends, so that threads seldom fault in the same page. None outlives the call: forking is safe.
        with ThreadPoolExecutor(threads - 1) as pool:
            others = pool.map(work, [blocks.pop if k % 2 else blocks.popleft for k in range(1, threads)])
            work(blocks.popleft)
            list(others)
    if refusals:
        raise min(refusals, key=lambda refusal: refusal.index)


def _run_block(runner: Runner, request: Any, values: list[Value], output: Output, block: Block) -> None:
    where, first, members = block
    if not isinstance(output, list):
        runner(request, values, members, output.reshape(-1, output.shape[-1])[first : first + members])
        return
    targets = [None if field is None else field[where] for field in output]
    spaces = [None if t is None else t.reshape(-1) if t.flags.c_contiguous else np.empty(members) for t in targets]
    runner(request, values, members, spaces)
    for target, space in zip(targets, spaces, strict=True):
        if target is not None and space is not None and not target.flags.c_contiguous:
            target[...] = space.reshape(target.shape)
