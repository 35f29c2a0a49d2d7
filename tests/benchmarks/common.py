import random
import subprocess
import sys
import time
from functools import cache
from typing import NamedTuple

from bootperc import Permutation, sample
from helpers.literal import zigzag
from helpers.paths import ROOT

RELEASE = "bbdee3c"


class Row(NamedTuple):
    measure: str
    value: float
    unit: str
    bound: float
    detail: str
    at_least: bool = False

    @classmethod
    def of(cls, measure, results, unit, bound, at_least=False):
        """The worst of some results, each keyed by its description."""
        detail = (min if at_least else max)(results, key=results.get)
        return cls(measure, results[detail], unit, bound, detail, at_least)

    @property
    def holds(self):
        return self.value >= self.bound if self.at_least else self.value <= self.bound

    def __str__(self):
        digits = 2 if self.value < 100 and self.unit in ("×", " s") else 0
        bound = f"{'≥' if self.at_least else '≤'} {round(self.bound, 2):,g}{self.unit}"
        value = f"{self.value:,.{digits}f}{self.unit}{'' if self.holds else ' MISSED'}"
        return f"| {self.measure} | {value} | {bound} | {self.detail} |"


def shapes(n):
    """The four test shapes. The uniform one is the first draw that has a merge to make."""
    rng = random.Random(1)
    while (uniform := Permutation(rng.sample(range(1, n + 1), n))).is_no_growth:
        pass
    full = sample(min(n, 100_000), "full", 1).values
    # Past the sampler's limit, uniform full blocks are set along the diagonal.
    blocks = (value + offset for offset in range(0, n, len(full)) for value in full)
    return {
        "identity": Permutation(range(1, n + 1)),
        "zigzag": Permutation(zigzag(n)),
        "full": Permutation(blocks),
        "uniform": uniform,
    }


def best_time(work, repeats):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


@cache
def released(folder, commit=RELEASE):
    """The `bootperc` command of a release, installed from this clone's history."""
    source = f"git+{ROOT.as_uri()}@{commit}"
    environment = folder / commit
    subprocess.run([sys.executable, "-m", "venv", environment], check=True)
    pip = [environment / "bin/pip", "install", "--disable-pip-version-check", source]
    subprocess.run(pip, check=True, capture_output=True)
    return environment / "bin/bootperc"
