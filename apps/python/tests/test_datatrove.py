import json
from functools import lru_cache
from itertools import product

import pytest
from datatrove.data import Document
from datatrove.executor import LocalPipelineExecutor
from datatrove.pipeline.extractors import Trafilatura
from datatrove.pipeline.filters import C4QualityFilter, LambdaFilter, RegexFilter
from datatrove.pipeline.readers import JsonlReader
from datatrove.pipeline.writers import JsonlWriter
from datatrove.utils.text import split_into_words
from helpers import one_stage, passed, read_trace, saved

from filterplan import PlanError
from filterplan.datatrove import apply, ids, profile

pytestmark = pytest.mark.usefixtures("offline_only")

IDS = ["Jsonl", "Trafilatura", "Lambda", "Regex", "Jsonl 2"]


@pytest.fixture
def pipeline(tmp_path):
    """Of the pages 0 to 11, the extractor drops 0, the lambda the odd ones, and the regex the multiples of 3."""
    (tmp_path / "in").mkdir()
    for n in range(12):
        text = f"Page {n} is {'spam' if n % 3 == 0 else 'fine'}. " + "It goes on for a good while. " * 12
        page = f"<html><body><article><p>{text}</p></article></body></html>" if n else "<html></html>"
        (tmp_path / "in" / f"{n:02}.jsonl").write_text(json.dumps({"id": str(n), "text": page}))
    return [
        JsonlReader(str(tmp_path / "in")),
        Trafilatura(timeout=60, deduplicate=False),
        LambdaFilter(lambda doc: int(doc.id) % 2 == 0, exclusion_writer=JsonlWriter(str(tmp_path / "dropped"))),
        RegexFilter("spam"),
        JsonlWriter(str(tmp_path / "out"), compression=None),
    ]


def test_free_filters_see_what_each_other_drops_and_nothing_is_written(pipeline, tmp_path):
    profile(pipeline, tmp_path / "trace.csv", free=["Lambda", "Regex"], limit=7)
    trace = read_trace(tmp_path / "trace.csv")
    assert [(id, "".join(calls), "".join(passed(calls))) for id, calls in trace.items()] == [
        ("Jsonl", "0123456", "0123456"),
        ("Trafilatura", "0123456", "123456"),
        ("Lambda", "123456", "246"),
        ("Regex", "123456", "1245"),
        ("Jsonl 2", "24", "24"),
    ]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in", "trace.csv"]
    assert pipeline[2].exclusion_writer is not None


def test_each_step_has_its_own_time_alone(tmp_path, clock, monkeypatch):
    monkeypatch.setattr("filterplan.datatrove.perf_counter", clock.read)

    def source(*_):
        return (Document("text", str(n)) for n in range(9) if clock(1))

    class Batched(LambdaFilter):
        def filter_batch(self, batch):
            return [clock(12 / len(batch)) for _ in batch]

    batched = Batched(None)
    batched.batch_size = 2
    drops = LambdaFilter(lambda doc: clock(2 + int(doc.id) % 2) and int(doc.id) < 4)
    profile([source, drops, batched, LambdaFilter(lambda doc: clock(5))], tmp_path / "t.csv", free=["Lambda 2"])
    assert {id: [ms for _, ms in calls.values()] for id, calls in read_trace(tmp_path / "t.csv").items()} == {
        "source": [1] * 9,
        "Lambda": [2.5] + [3, 2] * 4,
        "Lambda 2": [6] * 4,
        "Lambda 3": [5] * 4,
    }


def test_a_cached_split_is_paid_for_once_in_either_order(tmp_path, clock, monkeypatch):
    """Each of two filters passes a document (P) or drops it (D), and in lower case does so without its words."""
    split = lru_cache(1)(lambda *_, **__: clock(10))
    monkeypatch.setattr("datatrove.utils.text.split_into_parts", split)
    for module in ("datatrove", "_splits"):
        monkeypatch.setattr(f"filterplan.{module}.perf_counter", clock.read)
    monkeypatch.setattr("filterplan._profile.WARM_UP_CALLS", 0)

    def passes(k, doc):
        if doc.text[k].isupper():
            split_into_words(doc.text)
        return clock(1 + k) and doc.text[k] in "Pp"

    documents = [Document(a + b, a + b) for a, b in product("PDpd", repeat=2)]
    filters = [LambdaFilter(lambda doc, k=k: passes(k, doc)) for k in (0, 1)]
    profile([documents, *filters], tmp_path / "t.csv", free=["Lambda", "Lambda 2"])
    _, *trace = read_trace(tmp_path / "t.csv").values()
    for doc, (first, second) in product(documents, [(0, 1), (1, 0)]):
        split.cache_clear()
        began = clock.read()
        if passes(first, doc):
            passes(second, doc)
        kept, ms = trace[first][doc.id]
        assert ms + kept * trace[second][doc.id][1] == pytest.approx(1000 * (clock.read() - began)), doc.id


def rewrite(doc):
    doc.text = "other"
    return True


def split(documents, *_):
    return (Document(doc.text, f"{doc.id}/1") for doc in documents)


@pytest.mark.parametrize(
    ("step", "free", "message"),
    [
        (RegexFilter("x"), ["Regexp"], 'Cannot free "Regexp".*are: "Regex"'),
        (C4QualityFilter(), ["C4 Quality"], 'Cannot free "C4 Quality"'),
        (LambdaFilter(rewrite), ["Lambda"], "it rewrites the text"),
        (split, [], '"split" makes new documents'),
    ],
)
def test_profile_refuses(tmp_path, step, free, message):
    with pytest.raises(ValueError, match=message):
        profile([[Document("text", "1")], step], tmp_path / "trace.csv", free=free)


def test_a_plan_runs_in_its_order_and_gives_the_written_output(pipeline, tmp_path):
    planned = apply(one_stage(["Jsonl", "Trafilatura", "Regex", "Lambda", "Jsonl 2"], workers=2), pipeline)
    assert planned == ([pipeline[k] for k in (0, 1, 3, 2, 4)], 2)
    LocalPipelineExecutor(planned.pipeline, tasks=1, workers=1, logging_dir=str(tmp_path / "logs")).run()
    written = (tmp_path / "out" / "00000.jsonl").read_text().splitlines()
    assert [json.loads(line)["id"] for line in written] == ["2", "4", "8", "10"]


@pytest.mark.parametrize(
    ("plan", "message"),
    [
        (saved([(IDS[:2], {}), (IDS[2:], {})], [("n", {"cpu": 2}, 1, [1, 1])]), "2 stages.*--servers N"),
        (one_stage(["Jsonl", "Regex", "Trafilatura", "Lambda", "Jsonl 2"]), '"Regex" before "Trafilatura"'),
        (one_stage([*IDS[:4], "Parquet"]), 'lacks "Jsonl 2"; there is no step for "Parquet"'),
    ],
)
def test_apply_refuses(pipeline, plan, message):
    with pytest.raises(PlanError, match=message):
        apply(plan, pipeline)


def test_ids_stay_distinct():
    steps = [LambdaFilter(bool) for _ in range(3)]
    steps[2].name = "Lambda 2"
    assert ids(steps) == ["Lambda", "Lambda 3", "Lambda 2"]
