"""An adapter for Optuna's samplers. Optuna is imported only when it is called."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Sequence
from importlib import import_module
from typing import Any

from ._run import Point, Variable, connect

_BREEDING = ("BaseGASampler", "NSGAIISampler", "NSGAIIISampler")
_RANKING = _BREEDING + ("TPESampler", "RandomSampler", "QMCSampler")
"""These ask only which of two values is greater, or nothing at all."""

_UNKNOWN = 1e30
_FAILED = 10 * _UNKNOWN


def run_optuna(sampler: Callable[..., Any]) -> None:
    """Runs a study with the sampler that a class or function makes.

    That is given `seed`, the job's parameters and, if it takes one and the problem has
    constraints, `constraints_func`. The answer is every trial that no other dominates.
    """
    if not callable(sampler):
        raise TypeError("a sampler that is already made cannot be given the run's seed;"
                        " pass its class, or a function that takes 'seed'")
    optuna = import_module("optuna")
    optuna.logging.set_verbosity(optuna.logging.WARNING)
    run = connect()
    constraints: dict[int, Sequence[float]] = {}
    arguments = dict(run.parameters, seed=run.seed)
    if run.constraints and _takes(sampler, "constraints_func"):
        arguments["constraints_func"] = lambda trial: constraints[trial.number]
    study = optuna.create_study(
        directions=["minimize"] * run.objectives, sampler=sampler(**arguments))
    space = {v.name: _distribution(optuna.distributions, v) for v in run.variables}
    for x in run.start:
        study.enqueue_trial({v.name: _encode(v, value) for v, value in zip(run.variables, x)})
    breeds = _is_one_of(study.sampler, _BREEDING)
    scale = None if _is_one_of(study.sampler, _RANKING) else _Scale()
    front: list[Point] = []
    while run.left:
        trial = study.ask(space)
        if breeds:
            # Reading this gives the trial its generation, without which it is never a parent.
            # Optuna reads it only to draw a value, and a known design needs none.
            trial.relative_params
        chosen = trial.params
        for point in run.evaluate([[_decode(v, chosen[v.name]) for v in run.variables]]):
            if scale and _UNKNOWN in point.f:
                study.tell(trial, state=optuna.trial.TrialState.FAIL)
            else:
                constraints[trial.number] = scale.bound(point.g) if scale else point.g
                study.tell(trial, point.f)
            if not any(other.dominates(point) or other == point for other in front):
                front = [other for other in front if not point.dominates(other)] + [point]
                run.report(front)


class _Scale:
    """Keeps constraints on the scale of those measured, for a sampler that fits a model to them.

    A single 1e31 would flatten all the others once they are standardised. Nor will it do to tell
    Optuna that the trial failed: its samplers pass over such trials, and propose the place again.
    """

    def __init__(self) -> None:
        self._ranges: dict[int, tuple[float, float]] = {}

    def bound(self, g: Sequence[float]) -> list[float]:
        return [self._bound(index, value) for index, value in enumerate(g)]

    def _bound(self, index: int, value: float) -> float:
        least, most = self._ranges.get(index, (0.0, 0.0))
        if abs(value) not in (_UNKNOWN, _FAILED):
            self._ranges[index] = min(least, value), max(most, value)
            return value
        return most + (most - least or 1) if value > 0 else least


def _is_one_of(sampler: Any, names: Sequence[str]) -> bool:
    """By name, since each version of Optuna has only some of them."""
    return any(base.__name__ in names for base in type(sampler).__mro__)


def _takes(function: Callable[..., Any], name: str) -> bool:
    return any(parameter.name == name or parameter.kind is parameter.VAR_KEYWORD
               for parameter in inspect.signature(function).parameters.values())


def _distribution(distributions: Any, variable: Variable) -> Any:
    """A permutation has a real key for each place, and Swarmgrid takes their ranks."""
    if variable.type in ("real", "permutation"):
        return distributions.FloatDistribution(variable.lower, variable.upper, log=variable.log)
    if variable.type == "numbers":
        return distributions.IntDistribution(0, len(variable.values) - 1)
    if variable.type == "integer":
        return distributions.IntDistribution(
            int(variable.lower), int(variable.upper), log=variable.log)
    return distributions.CategoricalDistribution(tuple(range(int(variable.upper) + 1)))


def _encode(variable: Variable, value: float) -> float:
    if variable.type == "numbers":
        return variable.values.index(value)
    return value if variable.type in ("real", "permutation") else int(value)


def _decode(variable: Variable, parameter: Any) -> float:
    value: float = variable.values[parameter] if variable.type == "numbers" else parameter
    return min(max(value, variable.lower), variable.upper)
