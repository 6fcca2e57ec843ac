"""Adapters for pymoo 0.6, which is imported only when they are called."""

from __future__ import annotations

import math
from collections.abc import Sequence
from importlib import import_module
from typing import Any

from ._problem import serve
from ._run import Point, Run, Variable, connect

_MOST_IDLE_STEPS = 1000


def serve_pymoo(problem: Any) -> None:
    """Serves a pymoo problem: its objectives, inequalities and then equalities.

    It gets the types that its `vtype` or `vars` declare. A value that it does not allow ends the
    process, since that is the job's mistake and not one point's.
    """
    numpy = import_module("numpy")
    variables = getattr(problem, "vars", None) or {}
    vtype = getattr(problem, "vtype", None)

    def evaluate(x: list[Any]) -> Any:
        if len(x) != problem.n_var:
            raise SystemExit(f"the job has {len(x)} variables, but the problem {problem.n_var}")
        if variables:
            point = {name: _mixed(name, variables[name], v) for name, v in zip(variables, x)}
        elif problem.has_bounds() and any((x < problem.xl) | (x > problem.xu)):
            raise SystemExit(f"the job's bounds exceed the problem's: {problem.xl}, {problem.xu}")
        else:
            point = numpy.array([_typed(f"variable {i}", vtype, v) for i, v in enumerate(x, 1)])
        values = problem.evaluate(
            numpy.array([point]), return_values_of=["F", "G", "H"], return_as_dictionary=True)
        return [values[key] for key in "FGH" if values.get(key) is not None]

    serve(evaluate)


def _mixed(name: str, variable: Any, value: Any) -> Any:
    """Returns a job's value as that of one of a problem's `vars`."""
    if hasattr(variable, "options"):
        options = list(variable.all)
        spellings = [str(getattr(each, "__name__", each)).replace(" ", "") for each in options]
        for forms, form in ((options, value), (spellings, str(value)),
                            ([each.lower() for each in spellings], str(value).lower())):
            if form in forms:
                return options[forms.index(form)]
        raise _mismatch(name, f"one of {', '.join(spellings)}", value, "those as its 'values'")
    typed = _typed(name, getattr(variable, "vtype", None), value)
    low, high = getattr(variable, "strict", (None, None))
    if (low is not None and typed < low) or (high is not None and typed > high):
        raise _mismatch(name, f"from {low} to {high}", value, "those bounds")
    return typed


def _typed(name: str, vtype: Any, value: Any) -> Any:
    numpy = import_module("numpy")
    kind = numpy.dtype(vtype if isinstance(vtype, (type, numpy.dtype)) else object).kind
    if kind == "b":
        if value not in (0, 1):
            raise _mismatch(name, "a bit", value, "'type: binary'")
        # Python's own ~True is -2.
        return numpy.bool_(value)
    if kind in "iu":
        if isinstance(value, str):
            raise _mismatch(name, "an integer", value, "'type: integer' or 'type: permutation'")
        # Many such problems round for themselves, and are searched as reals.
        return int(value) if value == int(value) else value
    if kind == "f":
        if isinstance(value, str):
            raise _mismatch(name, "a real", value, "'from' and 'to'")
        return float(value)
    return value


def _mismatch(name: str, wanted: str, value: Any, cure: str) -> SystemExit:
    return SystemExit(
        f"the problem's {name} is {wanted}, but the job gave it {value}. Under the job's"
        f" 'variables', list them in the problem's order, and give this one {cure}.")


def run_pymoo(algorithm: Any) -> None:
    """Runs a pymoo algorithm, or a class or function that makes one of the job's parameters."""
    import_module("numpy")
    run = connect()
    if callable(algorithm):
        algorithm = algorithm(**run.parameters)
    elif run.parameters:
        raise TypeError("an algorithm that is already made would ignore the job's parameters;"
                        " pass its class, or a function that takes them")
    sampling = getattr(getattr(algorithm, "initialization", None), "sampling", None)
    is_mixed = isinstance(sampling, import_module("pymoo.core.mixed").MixedVariableSampling)
    search = _Search(run, _Mixed(run) if is_mixed else _Box(run))
    algorithm.setup(
        search.problem, seed=run.seed, verbose=False, evaluator=search.evaluator(),
        termination=("n_eval", run.budget + len(run.start)))
    idle = 0
    try:
        while run.left and not algorithm.termination.force_termination and idle < _MOST_IDLE_STEPS:
            before, best = run.left, algorithm.opt
            algorithm.next()
            idle = idle + 1 if run.left == before else 0
            if algorithm.opt is not best:
                search.report(algorithm.opt)
        # One that evaluates singly, as MOEA/D does, is still within a generation.
        if algorithm.is_initialized:
            algorithm._set_optimum()
            search.report(algorithm.opt)
    except _Over:
        pass


class _Over(Exception):
    """The run has ended, and the algorithm asks for more."""


class _Box:
    """A run's variables as an array of reals, in which a log scale is its logarithm."""

    def __init__(self, run: Run) -> None:
        self._variables = run.variables
        self._numpy = import_module("numpy")
        self._has_logs = any(variable.log for variable in run.variables)
        self._exact = {tuple(self._logs(x)): x for x in run.start}
        self._lower, self._upper = self._logs(run.lower), self._logs(run.upper)

    def arguments(self) -> dict[str, Any]:
        """Returns what tells a pymoo problem of them."""
        return dict(n_var=len(self._variables),
                    xl=self._numpy.array(self._lower), xu=self._numpy.array(self._upper))

    def encode(self, x: Sequence[float], like: Any) -> Any:
        return self._numpy.array(self._logs(x), dtype=like.dtype)

    def decode(self, genes: Any) -> Sequence[float]:
        return self._unlogs(genes.tolist())

    def _logs(self, x: Sequence[float]) -> list[float]:
        return [math.log(value) if v.log else value for value, v in zip(x, self._variables)]

    def _unlogs(self, values: list[float]) -> Sequence[float]:
        if not self._has_logs:
            return values
        return self._exact.get(tuple(values)) or list(map(_unlog, values, self._variables))


class _Mixed(_Box):
    """The same as pymoo's `vars`. Listed numbers and words are their positions."""

    def arguments(self) -> dict[str, Any]:
        kinds = import_module("pymoo.core.variable")
        declared = {}
        for v, low, high in zip(self._variables, self._lower, self._upper):
            if v.type == "binary":
                declared[v.name] = kinds.Binary()
            elif v.type == "words":
                declared[v.name] = kinds.Choice(options=list(range(len(v.values))))
            elif v.type == "numbers":
                declared[v.name] = kinds.Integer(bounds=(0, len(v.values) - 1))
            elif v.type == "integer" and not v.log:
                declared[v.name] = kinds.Integer(bounds=(int(low), int(high)))
            else:
                declared[v.name] = kinds.Real(bounds=(low, high))
        return dict(vars=declared)

    def encode(self, x: Sequence[float], like: Any) -> Any:
        return {v.name: type(like[v.name])(v.values.index(gene) if v.type == "numbers" else gene)
                for v, gene in zip(self._variables, self._logs(x))}

    def decode(self, genes: Any) -> Sequence[float]:
        return self._unlogs([
            v.values[int(genes[v.name])] if v.type == "numbers" else float(genes[v.name])
            for v in self._variables])


class _Search:
    """A run as pymoo sees it."""

    def __init__(self, run: Run, coding: _Box) -> None:
        self._run = run
        self._coding = coding
        self._numpy = import_module("numpy")
        self._start = list(run.start)
        self.problem = import_module("pymoo.core.problem").Problem(
            n_obj=run.objectives, n_ieq_constr=run.constraints, **coding.arguments())

    def evaluator(self) -> Any:
        evaluator = import_module("pymoo.core.evaluator").Evaluator()
        evaluator._eval = lambda problem, individuals, *_, **__: self._evaluate(individuals)
        return evaluator

    def _evaluate(self, individuals: Any) -> None:
        for individual in individuals[:len(self._start)]:
            individual.X = self._coding.encode(self._start.pop(0), individual.X)
        points = self._run.evaluate(self._coding.decode(each.X) for each in individuals)
        if not points:
            raise _Over()
        # Copies of an evaluated point fill a generation that is cut short, so that it is selected.
        for individual in individuals[len(points):]:
            individual.X = individuals[0].X.copy()
            points.append(points[0])
        for individual, point in zip(individuals, points):
            individual.F = self._numpy.array(point.f)
            individual.G = self._numpy.array(point.g)
            individual.H = self._numpy.empty(0)
            individual.evaluated.update("FGH")

    def report(self, individuals: Any) -> None:
        self._run.report(
            Point(tuple(self._coding.decode(each.X)), tuple(each.F.tolist()))
            for each in individuals)


def _unlog(gene: float, variable: Variable) -> float:
    return min(max(math.exp(gene), variable.lower), variable.upper) if variable.log else gene
