import json
from collections import Counter

import pytest
from helpers import one_stage, saved

from filterplan import PlanError
from filterplan._placement import Node, check_for_ray, place
from filterplan._plan import read_plan

AFTER = {"a": [], "b": []}
CPU, GPU = (["a"], {"cpu": 1}), (["b"], {"cpu": 1, "gpu": 1})


def plan_of(stages, machines):
    return read_plan(saved(stages, machines), {id: [] for services, _ in stages for id in services})


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_opens_as_any_shell_saves_it(tmp_path, encoding):
    (tmp_path / "plan.json").write_text(json.dumps(one_stage(["b", "a"], 3)), encoding)
    [stage] = read_plan(tmp_path / "plan.json", AFTER).stages
    assert (stage.services, stage.workers) == (["b", "a"], 3)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Optimal: proven", "is not JSON.*--format json"),
        ("[]", "is not a result of size"),
        ('{"plan": {"stages": []}}', "is not a result of size"),
        ('{"kind": "sizing", "version": 2}', "format version 2"),
        ('{"kind": "sizing", "status": "infeasible", "reason": "no GPU"}', "found no plan: no GPU"),
        ('{"kind": "sizing", "plan": {"stages": [{}]}}', "damaged.*services"),
        (json.dumps(one_stage(["a", "b"], 3)).replace("[3]", "[2]"), "3 workers, and its machines hold 2"),
        (json.dumps(one_stage(["a", "c", "a"])), 'lacks "b"; there is no step for "c"; it repeats "a"'),
        (json.dumps(one_stage(["b", "a"])), 'runs "b" before "a", which it must follow'),
    ],
)
def test_a_wrong_file_is_refused(tmp_path, text, message):
    (tmp_path / "plan.json").write_text(text)
    with pytest.raises(PlanError, match=message):
        read_plan(tmp_path / "plan.json", {"a": [], "b": ["a"]})


@pytest.mark.parametrize(
    ("cpu", "machines"),
    [(1, [("n", {"cpu": 4}, 2, [4])]), (1, [("n", {}, 8, [1])]), (0.5, [("n", {"cpu": 2}, 4, [3])])],
)
def test_a_plan_with_no_whole_cpu_free_is_refused(cpu, machines):
    with pytest.raises(PlanError, match="--reserve cpu=1"):
        check_for_ray(plan_of([(["a"], {"cpu": cpu})], machines))


@pytest.mark.parametrize(("cpu", "workers"), [(0.1, 50), (5 / 6, 6)])
def test_rounding_does_not_take_the_free_cpu(cpu, workers):
    plan = plan_of([(["a"], {"cpu": cpu})], [("n", {"cpu": 6}, 1, [workers])])
    check_for_ray(plan)
    assert place(plan, [Node("x", {"cpu": 6})]) == [["x"] * workers]


@pytest.mark.parametrize(("gpus", "workers"), [((0.25, 1.2), [1, 1]), ((0.4, 0.6), [2, 2])])
def test_parts_of_a_gpu_that_ray_cannot_fit_are_refused(gpus, workers):
    stages = [([id], {"cpu": 0, "gpu": gpu}) for id, gpu in zip("ab", gpus, strict=True)]
    with pytest.raises(PlanError, match=f'"b" needs {gpus[1]} GPUs'):
        check_for_ray(plan_of(stages, [("n", {"gpu": 2}, 1, workers)]))


def test_each_machine_goes_to_a_node_of_its_kind():
    plan = plan_of([CPU, GPU], [("small", {"cpu": 4}, 2, [2, 0]), ("big", {"cpu": 4, "gpu": 2}, 1, [1, 2])])
    nodes = [Node("head", {"cpu": 0}), Node("g", {"cpu": 4, "gpu": 2}), Node("x", {"cpu": 4}), Node("y", {"cpu": 4})]
    assert list(map(Counter, place(plan, nodes))) == [{"g": 1, "x": 2, "y": 2}, {"g": 2}]


def test_a_label_tells_apart_pools_with_the_same_resources():
    plan = plan_of([CPU], [("slow", {"cpu": 4}, 1, [1]), ("fast", {"cpu": 4}, 1, [4])])
    assert Counter(*place(plan, [Node("x", {"cpu": 4}, ["fast"]), Node("y", {"cpu": 4}, ["slow"])])) == {"x": 4, "y": 1}


def test_a_node_holds_several_small_machines():
    plan = plan_of([CPU], [("worker", {}, 7, [1])])
    assert Counter(*place(plan, [Node("x", {"cpu": 4}), Node("y", {"cpu": 4})])) == {"x": 4, "y": 3}


@pytest.mark.parametrize(
    ("has", "message"),
    [
        ({"cpu": 8}, 'a "n" need cpu=3, gpu=1, and the nodes have at most cpu=8, gpu=0'),
        ({"cpu": 3, "gpu": 1}, "no whole CPU free on this cluster"),
    ],
)
def test_a_smaller_cluster_is_refused(has, message):
    with pytest.raises(PlanError, match=message):
        place(plan_of([CPU, GPU], [("n", {"cpu": 4, "gpu": 1}, 1, [2, 1])]), [Node("x", has)])
