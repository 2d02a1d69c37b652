"""Profiles a datatrove pipeline, and puts it in the order of a plan."""

import os
import re
from collections.abc import Collection, Iterator, Sequence
from copy import deepcopy
from itertools import groupby, islice
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import Any, NamedTuple

from datatrove.data import Document
from datatrove.io import get_datafolder
from datatrove.pipeline.filters import C4QualityFilter
from datatrove.pipeline.filters.base_filter import BaseFilter
from datatrove.pipeline.writers.disk_base import DiskWriter

from ._plan import PlanError, Saved, read_plan
from ._profile import Call, Calls, write_trace
from ._splits import Splits, charge_splits, timing_splits
from ._steps import quoted

__all__ = ["Planned", "apply", "ids", "profile"]

Documents = Iterator[Document]


class Planned(NamedTuple):
    """The arguments of these names for an executor. Give it at least as many `tasks` as workers."""

    pipeline: list[Any]
    workers: int


def ids(pipeline: Sequence[Any]) -> list[str]:
    """The steps' names without their pictures, as `filterplan import` gives them: `Jsonl`, `Lambda`, `Lambda 2`."""
    titles = [getattr(step, "name", None) or getattr(step, "__name__", type(step).__name__) for step in pipeline]
    names = [re.sub(r"^[\W_]+", "", title).strip() or "step" for title in titles]
    found: list[str] = []
    for name in names:
        id, number = name, 1
        while id in found or (number > 1 and id in names):
            number += 1
            id = f"{name} {number}"
        found.append(id)
    return found


def apply(plan: Saved, pipeline: Sequence[Any]) -> Planned:
    """The steps in the order of a result of `filterplan size`, and its number of workers.

    Raises `PlanError` if the plan has several stages, or moves anything across a step that is not a plain filter.
    """
    steps = dict(zip(ids(pipeline), pipeline, strict=True))
    after: dict[str, list[str]] = {}
    for id, step in steps.items():
        after[id] = [other for other in after if not (may_move(step) and may_move(steps[other]))]
    stages = read_plan(plan, after).stages
    if len(stages) > 1:
        raise PlanError(
            f"The plan has {len(stages)} stages, and a datatrove worker runs every step. For one stage, size with "
            "--servers N, and without --no-fuse or any step's own uses, fuse or limit on workers"
        )
    return Planned([steps[id] for id in stages[0].services], stages[0].workers)


def may_move(step: Any) -> bool:
    return isinstance(step, BaseFilter) and not isinstance(step, C4QualityFilter)


def profile(
    pipeline: Sequence[Any], trace: str | os.PathLike[str], *, free: Collection[str] = (), limit: int = 1000
) -> None:
    """Runs a copy of a pipeline on the first `limit` documents of its reader, and writes a trace to a CSV file.

    `free` has the ids of the filters that may change places with their free neighbours, as for `--free`. Each of them
    also sees what those neighbours drop. Your output is not touched: writers are not run, so they cost nothing.
    """
    steps = dict(zip(ids(pipeline), deepcopy(list(pipeline)), strict=True))
    if refused := [id for id in free if not may_move(steps.get(id))]:
        movable = [id for id, step in steps.items() if may_move(step)]
        raise ValueError(
            f"Cannot free {quoted(refused)}. The filters that leave the text as it is are: {quoted(movable) or 'none'}"
        )
    calls: dict[str, Calls] = {id: {} for id in steps}
    reader, *others = steps
    with TemporaryDirectory() as scratch:
        for step in steps.values():
            if hasattr(step, "output_folder"):
                step.output_folder = get_datafolder(scratch)
            if hasattr(step, "exclusion_writer"):
                step.exclusion_writer = None
        documents = read(steps[reader], limit, calls[reader])
        for is_free, neighbours in groupby(others, lambda id: id in free):
            if is_free:
                documents = through_all({id: steps[id] for id in neighbours}, documents, calls)
            else:
                for id in neighbours:
                    documents = through(id, steps[id], documents, calls[id])
        for _ in documents:
            pass
    write_trace(trace, calls)


def read(reader: Any, limit: int, calls: Calls) -> Documents:
    began = perf_counter()
    for document in islice(reader(None, 0, 1) if callable(reader) else reader, limit):
        if document.id in calls:
            raise ValueError(f'Two documents have the id "{document.id}", so a trace cannot tell them apart')
        calls[document.id] = Call(True, perf_counter() - began)
        yield document
        began = perf_counter()


def through(id: str, step: Any, documents: Documents, calls: Calls) -> Documents:
    """Runs a step as an executor does. Its time counts towards the last document that it took."""
    last, began = Call(False, 0), perf_counter()

    def feed() -> Documents:
        nonlocal last, began
        for document in documents:
            last = calls[document.id] = Call(False, 0)
            began = perf_counter()
            yield document
            last.seconds += perf_counter() - began
        began = perf_counter()

    for document in feed() if isinstance(step, DiskWriter) else step(feed(), 0, 1) or ():
        last.seconds += perf_counter() - began
        if document.id not in calls:
            raise ValueError(f'"{id}" makes new documents, which a trace cannot hold. Import stats.json instead')
        calls[document.id].passed = True
        yield document
        began = perf_counter()


def through_all(filters: dict[str, Any], documents: Documents, calls: dict[str, Calls]) -> Documents:
    """Shows every document to each filter, and passes on those that all of them pass."""
    size = max(step.batch_size for step in filters.values())
    while batch := list(islice(documents, size)):
        texts = [document.text for document in batch]
        splits: dict[str, Splits] = {}
        for id, step in filters.items():
            with timing_splits() as splits[id]:
                began = perf_counter()
                passed = {document.id for document in step(batch, 0, 1)}
                seconds = (perf_counter() - began) / len(batch)
            calls[id] |= {document.id: Call(document.id in passed, seconds) for document in batch}
            if texts != [document.text for document in batch]:
                raise ValueError(f'Cannot free "{id}": it rewrites the text, so its place changes the output')
        if size == 1:
            charge_splits([(calls[id][batch[0].id], splits[id]) for id in filters])
        yield from (document for document in batch if all(calls[id][document.id].passed for id in filters))
