import pytest
from helpers import passed, read_trace

from filterplan import Step, StepError, profile


@pytest.fixture
def trace(tmp_path):
    return tmp_path / "trace.csv"


def test_a_step_sees_all_that_its_required_steps_passed(trace):
    steps = [
        Step("parse", map=int),
        Step("even", filter=lambda n: n % 2 == 0),
        Step('a "third", größer', filter=lambda n: n % 3 == 0, after=["parse"]),
        Step("after even", filter=lambda n: n > 2, after=["even"]),
        Step("last", map=lambda n: None),
    ]
    profile(steps, map(str, range(8)), trace)
    assert {id: ("".join(calls), "".join(passed(calls))) for id, calls in read_trace(trace).items()} == {
        "parse": ("01234567", "01234567"),
        "even": ("01234567", "0246"),
        'a "third", größer': ("01234567", "036"),
        "after even": ("0246", "46"),
        "last": ("6", "6"),
    }


def test_times_are_each_items_own_without_warm_up(trace, clock):
    class Model:
        def __init__(self):
            clock(9000)

        def __call__(self, n):
            return clock(5000 if n == 2 else 1 + n % 2)

    profile([Step("model", filter=Model), Step("late", filter=lambda n: clock(3))], range(40), trace)
    times = {id: [ms for _, ms in calls.values()] for id, calls in read_trace(trace).items()}
    assert times == {"model": [1.5] * 4 + [1, 2] * 18, "late": [3] * 40}


def test_a_failure_names_the_step_and_the_item_and_keeps_the_old_trace(trace):
    trace.write_text("old")
    with pytest.raises(StepError, match="Step \"parse\" failed on 'x'") as caught:
        profile([Step("parse", map=int)], ["1", "x"], trace)
    assert isinstance(caught.value.__cause__, ValueError)
    assert trace.read_text() == "old"


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        ([Step("a", map=str), Step("a", map=str)], 'Two steps have the id "a"'),
        ([Step("a", map=str, after=["b"]), Step("b", map=str)], '"a" comes after "b", which must be written before'),
        ([Step("a", filter=lambda n: False), Step("b", map=str)], 'No item reached "b"'),
        ([Step("a", flat_map=range)], 'flat_map of "a"'),
    ],
)
def test_refusals(trace, steps, message):
    with pytest.raises(ValueError, match=message):
        profile(steps, [1, 2], trace)


@pytest.mark.parametrize("keys", [{}, {"map": str, "filter": bool}, {"map": "str"}, {"map": str, "after": "b"}])
def test_a_malformed_step_is_named(keys):
    with pytest.raises(TypeError, match='Step "a" needs'):
        Step("a", **keys)


@pytest.mark.parametrize("steps", [[], [bool], Step("a", filter=bool), iter([Step("a", filter=bool)])])
def test_steps_must_be_a_list_of_steps(trace, steps):
    with pytest.raises(TypeError, match="Expected a list of steps"):
        profile(steps, [1], trace)


def test_an_async_filter_is_refused_rather_than_taken_for_true(trace):
    async def drops(_):
        return False

    with pytest.raises(StepError, match=r'Step "a" failed on 1.*cannot be async'):
        profile([Step("a", filter=lambda n: drops(n))], [1], trace)


def test_a_filter_that_returns_nothing_is_refused_rather_than_taken_for_false(trace):
    with pytest.raises(StepError, match=r'Step "a" failed on None.*returned None'):
        profile([Step("a", filter=lambda answer: answer)], [0, "", False, None], trace)
