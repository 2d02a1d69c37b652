"""Applies a plan to a Ray dataset."""

import warnings
from collections.abc import Sequence
from fractions import Fraction
from inspect import signature
from itertools import cycle
from typing import Any

import ray
from ray.data import ActorPoolStrategy, Dataset
from ray.util.scheduling_strategies import NodeAffinitySchedulingStrategy

from ._placement import Node, check_for_ray, place
from ._plan import PlanError, Resources, Saved, read_plan
from ._steps import Step, requirements, start

__all__ = ["apply"]

GB = 10**9


def apply(plan: Saved, steps: Sequence[Step], dataset: Dataset, *, pin: bool = True) -> Dataset:
    """Adds the steps to a dataset, with a pool of actors for each stage of a result of `filterplan size`.

    Each actor is pinned to the node that stands for its machine in the plan. Left to itself Ray spreads each pool
    evenly, so one stage can take the CPUs that another needs beside the GPUs, or leave only fractions of a CPU free.
    Pass `pin=False` for a cluster that grows on demand: the plan is then not compared with the running nodes.

    Raises `PlanError`, before anything runs, if the plan does not suit the steps or the cluster.
    """
    sized = read_plan(plan, requirements(steps))
    check_for_ray(sized)
    if pin and "ray_remote_args_fn" not in signature(dataset.flat_map).parameters:
        raise PlanError(f"Ray {ray.__version__} cannot pin the actors of a pool. Use a Ray before 2.64, or pin=False")
    placed = place(sized, running_nodes()) if pin else None
    by_id = {step.id: step for step in steps}
    for index, stage in enumerate(sized.stages):
        with warnings.catch_warnings():
            # Ray has no other way to place the actors of one pool. It is due to go in Ray 2.64.
            warnings.filterwarnings("ignore", "`ray_remote_args_fn` is deprecated")
            dataset = dataset.flat_map(
                # Ray names an operator after its class, in the progress bars and in `stats()`.
                type("+".join(stage.services), (Worker,), {}),
                fn_constructor_args=[[by_id[id] for id in stage.services]],
                compute=ActorPoolStrategy(size=stage.workers),
                **requests(stage.uses),
                **(pinning(placed[index]) if placed else {}),
            )
    return dataset


class Worker:
    """Takes a row through the steps of one stage."""

    def __init__(self, steps: Sequence[Step]) -> None:
        self.calls = [start(step) for step in steps]

    def __call__(self, row: dict[str, Any]) -> list[dict[str, Any]]:
        rows = [row]
        for call in self.calls:
            rows = [output for row in rows for output in call(row)]
        return rows


def requests(uses: Resources) -> dict[str, Any]:
    others = {name: float(amount) for name, amount in uses.items() if amount}
    return {
        "num_cpus": others.pop("cpu", 0),
        "num_gpus": others.pop("gpu", 0),
        "memory": int(others.pop("memory", 0) * GB) or None,
        "resources": others,
    }


def pinning(node_ids: Sequence[str]) -> dict[str, Any]:
    """Ray asks once for each actor, each time that the dataset runs. If a node is lost, its actors may go elsewhere."""
    turns = cycle(node_ids)
    return {
        "ray_remote_args_fn": lambda: {"scheduling_strategy": NodeAffinitySchedulingStrategy(next(turns), soft=True)}
    }


def running_nodes() -> list[Node]:
    if not ray.is_initialized():
        ray.init()
    nodes = []
    for node in ray.nodes():
        if node["Alive"]:
            has = {name: Fraction(str(amount)) for name, amount in node["Resources"].items()}
            has |= {"cpu": has.get("CPU", Fraction(0)), "gpu": has.get("GPU", Fraction(0))}
            has["memory"] = has.get("memory", Fraction(0)) / GB
            nodes.append(Node(node["NodeID"], has, node["Labels"].values()))
    return nodes
