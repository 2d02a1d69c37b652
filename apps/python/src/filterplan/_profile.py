"""Measures steps on a sample, and writes the trace that the command reads."""

import csv
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean
from time import perf_counter
from typing import Any

from ._steps import Step, quoted, requirements, start

WARM_UP_CALLS = 20


@dataclass
class Call:
    passed: bool
    seconds: float


# The calls of one step, by item.
Calls = dict[str, Call]


def profile(steps: Sequence[Step], items: Iterable[Any], trace: str | os.PathLike[str]) -> None:
    """Runs each step on every item that its required steps passed, and writes the verdicts and times to a CSV file.

    A filter thus also sees the items that its free neighbours drop, which shows how their verdicts go together. Each
    item goes through all the steps before the next, as in a worker, so that caches are as warm as they are in a run.
    """
    after = requirements(steps)
    if expanders := [step.id for step in steps if step.flat_map is not None]:
        raise ValueError(
            f"A trace cannot hold the flat_map of {quoted(expanders)}. Profile the steps on each side of it, "
            "and add its cost and selectivity to the instance"
        )
    started = {step.id: start(step) for step in steps}
    calls: dict[str, Calls] = {id: {} for id in started}
    for number, item in enumerate(items):
        passed: set[str] = set()
        for id, call in started.items():
            if passed.issuperset(after[id]):
                began = perf_counter()
                output = call(item)
                calls[id][str(number)] = Call(bool(output), perf_counter() - began)
                if output:
                    [item] = output
                    passed.add(id)
    write_trace(trace, calls)


def write_trace(path: str | os.PathLike[str], calls: Mapping[str, Calls]) -> None:
    if unreached := [id for id, own in calls.items() if not own]:
        raise ValueError(f"No item reached {quoted(unreached)}. Profile more items")
    with open(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(["item", "filter", "passed", "ms"])
        for id, own in calls.items():
            times = without_warm_up([call.seconds for call in own.values()])
            for (item, call), seconds in zip(own.items(), times, strict=True):
                writer.writerow([item, id, str(call.passed).lower(), f"{1000 * seconds:.6f}"])


def without_warm_up(times: list[float]) -> list[float]:
    """Gives the first calls, up to a tenth of all, the mean time of the others: any of them may have loaded a model."""
    count = min(WARM_UP_CALLS, max(1, len(times) // 10))
    return [fmean(times[count:])] * count + times[count:] if len(times) > count else times
