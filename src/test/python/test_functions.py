"""What a function's fingerprint sees and ignores, and that the function survives its journey."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
import textwrap
import unittest
from importlib import invalidate_caches
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from swarmgrid._fingerprint import Unsendable
from swarmgrid._job import JobText
from swarmgrid._sending import Parcel, pack

# Each program defines f, whose value at [3.0] depends on the digit that replaces the @. A line
# that starts with === begins another file, which the program can import.
PROGRAMS = {
    "constant": "def f(x): return x[0] * @",
    "operator": "f = (lambda x: x[0] + 2) if @ == 1 else (lambda x: x[0] - 2)",
    "sign of zero": "import math\nz = [0.0, -0.0][@ - 1]\ndef f(x): return math.copysign(1, z)",
    "type of a number": "n = [1, 1.0][@ - 1]\ndef f(x): return len(str(n))",
    "default": "def f(x, k=@): return k",
    "keyword default": "def f(x, *, k=@): return k",
    "closure": "def make(k): return lambda x: k * x[0]\nf = make(@)",
    "global in a comprehension": "k = @\ndef f(x): return sum(k * v for v in x)",
    "helper of a helper": "def h(): return @\ndef g(): return h()\ndef f(x): return g()",
    "recursion": "def g(n): return @ if n < 1 else h(n - 1)\nh = g\ndef f(x): return g(x[0])",
    "attribute of a function": "def f(x): return f.k\nf.k = @",
    "docstring that is read": 'def f(x):\n  "@"\n  return int(f.__doc__)',
    "handler": """
        def f(x):
            try:
                return 1 / 0
            except (KeyError, ZeroDivisionError)[@ - 1]:
                return 5
            except Exception:
                return 6""",
    "partial": "import functools\nf = functools.partial(lambda k, x: k, @)",
    "cache": """
        import functools
        @functools.lru_cache(maxsize=None)
        def g(n): return @ if n < 2 else g(n - 1) + g(n - 2)
        def f(x): return g(40)""",
    "decorator": """
        import contextlib
        @contextlib.contextmanager
        def given(): yield @
        def f(x):
            with given() as k: return k""",
    "set of texts": "s = {'a', 'bb', 'ccc', 'd' * (3 + @)}\ndef f(x): return sum(map(len, s))",
    "constant set": "def f(x): return '1' in {'p', 'q', 'r', '@'}",
    "set of sets": """
        s = {frozenset('ab'), frozenset('cd'), frozenset('ef'), frozenset('g' + 'hi'[:@])}
        def f(x): return sum(map(len, s))""",
    "order of a dict": "d = dict([(1, 1), (2, 2)][::3 - 2 * @])\ndef f(x): return next(iter(d))",
    "one list or two": """
        a = []
        b = a if @ == 1 else []
        def f(x):
            a.append(1)
            return len(b)""",
    "graph": """
        class Node:
            def __init__(self, weight): self.weight, self.others = weight, set()
        nodes = {Node(weight) for weight in [@, *range(5, 25)]}
        for node in nodes: node.others = nodes - {node}
        def f(x): return sum(other.weight for node in nodes for other in node.others)""",
    "method of a base": """
        import abc
        class Base(abc.ABC):
            def k(self): return @
        class Model(Base):
            def __call__(self, x): return super().k()
        f = Model()""",
    "slots and a bound method": """
        class Model:
            __slots__ = ['k']
            def cost(self, x): return self.k
        model = Model()
        model.k = @
        f = model.cost""",
    "properties": """
        import functools
        class Model:
            @property
            def a(self): return self.b
            @functools.cached_property
            def b(self): return self.c()
            @staticmethod
            def c(): return @
        def f(x): return Model().a""",
    "class inside": """
        def f(x):
            class Local:
                def __init__(self): self.p, self.q, self.r = 0, 0, @
            return Local().r""",
    "dataclass": """
        import dataclasses, typing
        T = typing.TypeVar('T')
        @dataclasses.dataclass(frozen=True)
        class Steel(typing.Generic[T]):
            law: typing.Callable[[T], T] = abs
            k: float = @
        def f(x): return dataclasses.replace(Steel()).k""",
    "enum": "import enum\nclass E(enum.Enum): A = @\na = E.A\ndef f(x): return a.value",
    "named tuple": """
        import collections
        p = collections.namedtuple('P', 'a b')(0, @)
        def f(x): return p.b""",
    "library function": "import math\ng = [math.sin, math.cos][@ - 1]\ndef f(x): return g(1)",
    "seeded generator": "import random\nr = random.Random(@)\ndef f(x): return r.random()",
    "shared generator": """
        from random import seed, random
        import random as module
        def f(x):
            module.seed(@)
            return random()""",
    "module": "import own\ndef f(x): return own.g()\n=== own.py\ndef g(): return @",
    "function of a module": "from own import f\n=== own.py\nK = @\ndef f(x): return K",
    "module changed in memory": """
        import own
        own.K = @
        f = own.f
        === own.py
        K = 0
        def f(x): return K""",
    "module changed by the function": """
        import own
        def f(x):
            own.K = x[0] * @
            return own.g()
        === own.py
        K = 0
        def g(): return K""",
    "modules that import each other": """
        import own
        def f(x): return own.g()
        === own.py
        import own_too
        K = @
        def g(): return own_too.h()
        === own_too.py
        import own
        def h(): return own.K""",
    "import inside": """
        def f(x):
            from own.inner import g
            return g()
        === own/__init__.py
        === own/inner.py
        def g():
            from . import deepest
            return deepest.K
        === own/deepest.py
        K = @""",
    "installed library": """
        import sys
        sys.path.append(sys.path[0] + '/site-packages')
        import own_library
        def f(x): return own_library.K
        === site-packages/own_library.py
        K = @""",
    "library with a record": """
        def f(x):
            import own_library
            return own_library.K
        === own_library/__init__.py
        K = @
        === own_library-1.dist-info/RECORD
        own_library/__init__.py,sha256=@,5""",
}

WITH_PANDAS = {
    "middle of an array": """
        import numpy as np
        a = np.zeros(100_000)
        a[50_000] = @
        def f(x): return np.sum(a)""",
    "shape": """
        import numpy as np
        a = np.zeros(6).reshape(@, -1)
        def f(x): return len(a)""",
    "ufunc": "import numpy as np\ng = [np.sin, np.cos][@ - 1]\ndef f(x): return g(1)",
    "NumPy's generator": """
        import numpy as np
        from numpy.random import rand
        def f(x):
            np.random.seed(@)
            return rand()""",
    "number in a frame": """
        import pandas as pd
        d = pd.DataFrame({'a': range(500), 'b': 0.5})
        d.loc[250, 'b'] = @
        def f(x): return d.b.sum()""",
    "text in a frame": """
        import pandas as pd
        d = pd.DataFrame({'t': ['0', None, '@'], 'c': pd.Categorical(list('xyx'))})
        def f(x): return int(d.t[2])""",
    "index of a series": """
        import pandas as pd
        s = pd.Series([5, 6], index=['1', '2'][::3 - 2 * @])
        def f(x): return s['1']""",
}
if find_spec("pandas"):
    PROGRAMS.update(WITH_PANDAS)


def packed(program: str, digit: int = 1, shift: int = 0) -> tuple[Parcel, Any]:
    """Returns a program's f packed, and its value. The shift moves it to other lines."""
    text = textwrap.dedent(program).replace("\n@", "\n\0").replace("    @", "    \0")
    cell, *files = text.replace("@", str(digit)).replace("\0", "@").split("\n=== ")
    path = list(sys.path)
    with tempfile.TemporaryDirectory() as folder:
        for file in files:
            name, _, content = file.partition("\n")
            Path(folder, name).parent.mkdir(exist_ok=True)
            Path(folder, name).write_text(content)
        sys.path.insert(0, folder)
        invalidate_caches()
        try:
            namespace: dict[str, Any] = {"__name__": "__main__"}
            moved = cell.replace("\n", "\n" + "# a remark\n" * shift)
            exec(compile("\n" * shift + moved, f"<cell {shift}>", "exec", dont_inherit=True),
                 namespace)
            parcel = pack(namespace["f"])
            if shift:
                return parcel, None
            assert pack(namespace["f"]).fingerprint == parcel.fingerprint
            answer = serve(parcel) if digit == 2 else None
            value = float(namespace["f"]([3.0]))
            assert answer is None or answer.stdout == f"{value}\n", answer
            return parcel, value
        finally:
            sys.path[:] = path
            for name in [name for name in sys.modules if name.startswith("own")]:
                del sys.modules[name]


def serve(parcel: Parcel) -> subprocess.CompletedProcess[str]:
    with tempfile.NamedTemporaryFile() as file:
        Path(file.name).write_bytes(parcel.content)
        return subprocess.run([sys.executable, "-m", "swarmgrid._worker", "problems", file.name],
                              input="3.0\n", capture_output=True, text=True)


def fingerprints(shift: int) -> dict[str, str]:
    return {name: packed(program, 1, shift)[0].fingerprint for name, program in PROGRAMS.items()}


class FunctionsTest(unittest.TestCase):
    def test_a_change_gives_another_fingerprint_and_reaches_the_other_process(self) -> None:
        for name, program in PROGRAMS.items():
            with self.subTest(name):
                (first, one), (second, other) = packed(program, 1), packed(program, 2)
                self.assertNotEqual(one, other)
                self.assertNotEqual(first.fingerprint, second.fingerprint)

    def test_another_process_with_other_lines_and_hashes_gives_the_same_fingerprints(self) -> None:
        for seed in (2, 3):
            printed = subprocess.check_output(
                [sys.executable, __file__, str(seed)],
                env={**os.environ, "PYTHONHASHSEED": str(seed)})
            self.assertEqual(json.loads(printed), fingerprints(1))

    def test_what_cannot_change_the_values_does_not_count(self) -> None:
        same = ["def f(x):\n  'Says @.'\n  return 7",
                "unused = @\ndef f(x): return 7",
                "from own import f\n=== own.py\nunused = @\ndef f(x): return 7",
                "import functools\ng = functools.cache(abs)\ng(@)\ndef f(x): return g(7)"]
        if find_spec("pandas"):
            same.append("import pandas as pd\nd = pd.DataFrame({'a': [1.0]})\nd['b'] = 2.0\n"
                        "d = d if @ == 1 else d.copy()\ndef f(x): return d.b[0]")
        for program in same:
            with self.subTest(program):
                self.assertEqual(packed(program, 1)[0].fingerprint,
                                 packed(program, 2)[0].fingerprint)

    def test_what_cannot_travel_is_refused_by_its_name(self) -> None:
        for value, cause in [("threading.Lock()", "lock"), ("(i for i in [1])", "generator"),
                             ("functools.reduce(lambda a, _: [a], range(5000), [])", "too deeply")]:
            with self.subTest(value), self.assertRaisesRegex(Unsendable, f"g -> held .*{cause}"):
                packed(f"import functools, threading\nheld = {value}\n"
                       "def g(): return held\ndef f(x): return g()")

    def test_a_file_that_the_function_names_is_warned_of_until_it_is_accounted_for(self) -> None:
        with tempfile.NamedTemporaryFile(suffix=".csv") as file, \
                tempfile.TemporaryDirectory() as folder:
            def warnings(path: Any, **keys: Any) -> str:
                job = {"problems": {"function": lambda x: open(path).read(), **keys}}
                return " ".join(JobText(job, "python3", Path(folder), str).warnings)

            for path in (file.name, Path(file.name)):
                self.assertIn(f"it names '{file.name}'", warnings(path))
                self.assertEqual(warnings(path, files=[path]) + warnings(path, version=2), "")
                self.assertEqual(warnings(path, files=Path(file.name).parent), "")

    def test_a_module_that_the_fingerprint_missed_cannot_be_imported(self) -> None:
        parcel, _ = packed("def f(x): return __import__('own').K\n=== own.py\nK = 1")
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "own.py").write_text("K = 1")
            before = os.getcwd()
            os.chdir(folder)
            try:
                self.assertIn("No module named 'own'", serve(parcel).stderr)
            finally:
                os.chdir(before)


if __name__ == "__main__":
    print(json.dumps(fingerprints(int(sys.argv[1]))))
