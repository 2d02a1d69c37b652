"""Calls Cosmos-Xenna's allocator alone, with no cluster. `pnpm bench xenna` calls this.

It reads `problems.json`, and writes `allocations.json`: the number of workers by problem, round, node and stage.
"""

import json
import uuid
from pathlib import Path

from cosmos_xenna.pipelines.private import autoscaling_algorithms as algorithms
from cosmos_xenna.pipelines.private import data_structures as data
from cosmos_xenna.pipelines.private import resources

# An engine calls it again and again, and it may move workers each time.
ROUNDS = 5
# Its streaming mode's default.
OVERALLOCATION = 1.5


def allocate(services: list[dict], nodes: list[dict]) -> list[list[list[int]]]:
    def node_of(has: dict) -> resources.NodeResources:
        gpus = [resources.GpuResources(index, uuid.uuid4(), 0) for index in range(has.get("gpu", 0))]
        return resources.NodeResources(used_cpus=0, total_cpus=has["cpu"], gpus=gpus, name=None)

    cluster = resources.ClusterResources({str(index): node_of(has) for index, has in enumerate(nodes)})
    shapes = [resources.Resources(cpus=s["cpu"], gpus=s["gpu"]).to_worker_shape(cluster) for s in services]
    stages = [data.ProblemStage(s["id"], 1, shape, None, None) for s, shape in zip(services, shapes, strict=True)]
    problem = data.Problem(cluster, stages)
    estimates = algorithms.Estimates([algorithms.Estimate(1 / s["seconds"], s["selectivity"]) for s in services])
    ids = algorithms.WorkerIdFactory()
    workers: dict[str, dict] = {service["id"]: {} for service in services}
    rounds = []
    for _ in range(ROUNDS):
        state = data.ProblemState(
            [data.ProblemStageState(id, [*own.values()], 2, False) for id, own in workers.items()]
        )
        solution = algorithms.run_fragmentation_autoscaler(problem, state, estimates, OVERALLOCATION, ids)
        counts = [[0] * len(services) for _ in nodes]
        for stage, (own, change) in enumerate(zip(workers.values(), solution.stages, strict=True)):
            for worker in change.deleted_workers:
                del own[worker.id]
            own |= {worker.id: worker for worker in change.new_workers}
            for worker in own.values():
                counts[int(worker.resources[0].node)][stage] += 1
        rounds.append(counts)
    return rounds


if __name__ == "__main__":
    problems = json.loads(Path("problems.json").read_text())
    Path("allocations.json").write_text(json.dumps([allocate(**problem) for problem in problems]))
