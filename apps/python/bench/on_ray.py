"""Stand-ins for a pipeline's steps, on Ray nodes on this machine. `pnpm bench ray` calls this.

`profile JOB` writes `trace.csv`. `run JOB` runs `plan.json` and the written order in turn, and writes `runs.json`.
"""

import json
import random
import sys
import time
from pathlib import Path
from statistics import linear_regression

import offline
import ray

from filterplan import Step, profile
from filterplan.ray_data import apply

ROWS_IN_BLOCK = 50


def stand_in(service: dict):
    """Waits for the service's cost, and passes its share of the rows."""

    def passes(row):
        time.sleep(service["seconds"])
        return random.Random(f"{service['id']} {row['id']}").random() < service["selectivity"]

    return passes


def as_written(services: list[dict], dataset):
    """As Ray's guides advise: functions run as tasks, which Ray fuses and scales, and a model has a growing pool."""
    for service in services:
        passes = stand_in(service)
        if service["gpu"]:
            model = type("Model", (), {"__call__": staticmethod(passes)})
            pool = ray.data.ActorPoolStrategy(min_size=1)
            dataset = dataset.filter(model, compute=pool, num_gpus=service["gpu"])
        else:
            dataset = dataset.filter(passes)
    return dataset


def timed(dataset, items: int) -> dict:
    """Fits a line to the times at which the rows of the input's second half come out."""
    began = time.time()
    batches = dataset.iter_batches(batch_size=None, prefetch_batches=0)
    arrivals = [(int(id), time.time() - began) for batch in batches for id in batch.get("id", ())]
    period, start_up = linear_regression(*zip(*((id, at) for id, at in arrivals if id >= items / 2), strict=True))
    return {"rate": 1 / period, "startUp": start_up, "outputs": sorted(id for id, _ in arrivals)}


if __name__ == "__main__":
    action, job = sys.argv[1], json.loads(sys.argv[2])
    services, items = job["services"], job["items"]
    # A stand-in needs no other step, so each sees the whole sample. The instance has the real steps' precedence.
    steps = [Step(service["id"], filter=stand_in(service), after=[]) for service in services]
    if action == "profile":
        profile(steps, ({"id": -1 - n} for n in range(items)), "trace.csv")
    else:
        with offline.ray_cluster([{"num_cpus": node["cpu"], "num_gpus": node["gpu"]} for node in job["nodes"]]):
            source = ray.data.range(items, override_num_blocks=items // ROWS_IN_BLOCK)
            runs = [
                {
                    "planned": timed(apply("plan.json", steps, source), items),
                    "written": timed(as_written(services, source), items),
                }
                for _ in range(job["repeats"])
            ]
        Path("runs.json").write_text(json.dumps(runs))
