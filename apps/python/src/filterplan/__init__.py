"""Profiles Python steps for the `filterplan` command, and applies its plans. The planning is all in the command.

`filterplan.ray_data` and `filterplan.datatrove` each need their engine, and are imported by name.
"""

from ._plan import PlanError
from ._profile import profile
from ._steps import Step, StepError

__all__ = ["PlanError", "Step", "StepError", "profile"]
