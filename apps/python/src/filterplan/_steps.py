"""The steps of a pipeline, and how one is called."""

import reprlib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass
from types import CoroutineType
from typing import Any


class StepError(RuntimeError):
    """A step raised an exception, which is this one's cause."""


@dataclass(frozen=True)
class Step:
    """One step: exactly one of `filter`, `map` and `flat_map`.

    Each is a function of an item, or a class whose instances are. A class is made once in each worker, so load a model
    in its `__init__`. `after` names the earlier steps that it needs. Without it, the step follows all that are written
    before it; `after=[]` frees it. A filter that returns None is an error, as a forgotten `return` would drop all.
    """

    id: str
    _: KW_ONLY
    filter: Callable[..., Any] | None = None
    map: Callable[..., Any] | None = None
    flat_map: Callable[..., Any] | None = None
    after: Sequence[str] | None = None

    def __post_init__(self) -> None:
        given = [function for function in (self.filter, self.map, self.flat_map) if function is not None]
        if len(given) != 1 or not callable(given[0]):
            raise TypeError(f'Step "{self.id}" needs a function or a class as exactly one of filter, map and flat_map')
        if isinstance(self.after, str):
            raise TypeError(f'Step "{self.id}" needs a list as its after. Write after=["{self.after}"]')


def start(step: Step) -> Callable[[Any], list[Any]]:
    """Makes a step ready in this process. The function that it gives takes an item, and lists what is passed on."""
    given: Any = next(function for function in (step.filter, step.map, step.flat_map) if function is not None)
    function = given() if isinstance(given, type) and "__call__" in dir(given) else given

    def call(item: Any) -> list[Any]:
        try:
            result = function(item)
            if isinstance(result, CoroutineType):
                result.close()
                raise TypeError("a step cannot be async. Wrap its call in asyncio.run")
            if step.filter is not None:
                if result is None:
                    raise TypeError("the filter returned None. Add the missing return, or wrap its answer in bool()")
                return [item] if result else []
            return [result] if step.map is not None else list(result)
        except Exception as error:
            raise StepError(f'Step "{step.id}" failed on {reprlib.repr(item)}: {error!r}') from error

    return call


def requirements(steps: Sequence[Step]) -> dict[str, Sequence[str]]:
    """The ids that each step must come after, in the written order."""
    if not isinstance(steps, Sequence) or not steps or not all(isinstance(step, Step) for step in steps):
        raise TypeError(f'Expected a list of steps such as Step("id", filter=function), not {reprlib.repr(steps)}')
    after: dict[str, Sequence[str]] = {}
    for step in steps:
        if step.id in after:
            raise ValueError(f'Two steps have the id "{step.id}". Give each its own')
        if unknown := [other for other in step.after or [] if other not in after]:
            raise ValueError(f'Step "{step.id}" comes after {quoted(unknown)}, which must be written before it')
        after[step.id] = list(after) if step.after is None else step.after
    return after


def quoted(ids: Iterable[str]) -> str:
    return ", ".join(f'"{id}"' for id in ids)
