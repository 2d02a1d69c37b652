import os

import pytest
import ray
from helpers import one_stage, saved

from filterplan import PlanError, Step
from filterplan.ray_data import apply

pytestmark = pytest.mark.usefixtures("cluster")


def test_a_plan_runs_on_its_machines_and_gives_the_written_output():
    """Left to Ray, the first stage would take a CPU beside the GPU, and the second would never start."""

    def note(key):
        class Note:
            def __init__(self):
                context = ray.get_runtime_context()
                self.worker = f"{context.get_node_labels()['pool']} {os.getpid()}"
                self.holds = str(sorted(context.get_assigned_resources().items()))

            def __call__(self, row):
                return row | {key: self.worker, f"{key} holds": self.holds}

        return Note

    steps = [
        Step("twice", flat_map=lambda row: [{"id": row["id"]}, {"id": row["id"] + 1000}]),
        Step("first", map=note("first")),
        Step("even", filter=lambda row: row["id"] % 2 == 0),
        Step("third", filter=lambda row: row["id"] % 3 == 0, after=["twice"]),
        Step("second", map=note("second")),
    ]
    plan = saved(
        [
            (["twice", "third", "first"], {"cpu": 1}),
            (["even", "second"], {"cpu": 2, "gpu": 0.5, "memory": 0.25, "seat": 1}),
        ],
        [("small", {"cpu": 3}, 1, [2, 0]), ("big", {"cpu": 2, "gpu": 1, "memory": 1, "seat": 1}, 1, [0, 1])],
    )
    # Some of the blocks come out empty.
    dataset = apply(plan, steps, ray.data.range(60, override_num_blocks=30)).materialize()
    rows = dataset.take_all()

    assert sorted(row["id"] for row in rows) == [n for n in [*range(60), *range(1000, 1060)] if n % 6 == 0]
    assert {(row["first"].split()[0], row["second"].split()[0]) for row in rows} == {("small", "big")}
    assert len({row["first"] for row in rows}) <= 2
    assert {row["first holds"] for row in rows} == {"[('CPU', 1.0)]"}
    assert {row["second holds"] for row in rows} == {
        "[('CPU', 2.0), ('GPU', 0.5), ('memory', 250000000.0), ('seat', 1.0)]"
    }
    assert "FlatMap(twice+third+first)" in dataset.stats()


def test_a_failure_names_the_step_and_the_row():
    dataset = apply(
        one_stage(["invert"]), [Step("invert", map=lambda row: {"id": 1 / row["id"]})], ray.data.range(1), pin=False
    )
    with pytest.raises(Exception, match=r'Step "invert" failed on \{.id.: 0'):
        dataset.take_all()


@pytest.mark.parametrize(
    ("plan", "message"),
    [
        (saved([(["a"], {"cpu": 1})], [("n", {"cpu": 2}, 1, [2])]), "--reserve cpu=1"),
        (one_stage(["a"], 4), "cluster is smaller than the plan.*cpu=4.*cpu=3"),
        (one_stage(["b"]), 'lacks "a"; there is no step for "b"'),
    ],
)
def test_a_plan_that_cannot_run_is_refused_at_once(plan, message):
    with pytest.raises(PlanError, match=message):
        apply(plan, [Step("a", filter=bool)], ray.data.range(1))
