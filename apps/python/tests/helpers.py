import csv
from pathlib import Path

ROOT = Path(__file__).parents[3]


def saved(stages, machines):
    """A result of size, from [(services, uses)] and [(pool, has, count, workers by stage)]."""
    return {
        "version": 1,
        "kind": "sizing",
        "status": "optimal",
        "servers": [{"id": pool, "has": has} for pool, has, _, _ in machines],
        "plan": {
            "stages": [
                {
                    "services": services,
                    "uses": uses,
                    "workers": [{"server": pool, "count": n * each[k]} for pool, _, n, each in machines if each[k]],
                }
                for k, (services, uses) in enumerate(stages)
            ],
            "machines": [{"server": pool, "count": n, "workers": each} for pool, _, n, each in machines],
        },
    }


def one_stage(services, workers=1):
    return saved([(services, {"cpu": 1})], [("node", {"cpu": workers + 1}, 1, [workers])])


def read_trace(path):
    """{step: {item: (passed, ms)}}"""
    steps = {}
    with open(path, newline="", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            steps.setdefault(row["filter"], {})[row["item"]] = (row["passed"] == "true", float(row["ms"]))
    return steps


def passed(calls):
    return [item for item, (verdict, _) in calls.items() if verdict]
