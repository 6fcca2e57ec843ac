"""A pair of spur gears: as light and as long-lived as can be.

It is shaped like the wrapper of a real solver, which takes its input from a file, needs time, and
sometimes diverges. The formulas and constants only illustrate. Units are mm, N, MPa, kg and cSt.
"""

import json
import math
import sys
import time
from pathlib import Path
from typing import NamedTuple

TORQUE = 150_000.0  # on the pinion
TURNS_PER_SECOND = 25.0
COOLING = 6.0  # W/K
HOTTEST_OIL = 90.0
DECK = Path("deck.json")


class Alloy(NamedTuple):
    density: float
    bending_limit: float
    contact_limit: float
    elasticity: float


ALLOYS = {
    "steel": Alloy(7.85e-6, 200, 750, 190),
    "hardened": Alloy(7.85e-6, 170, 1150, 190),
    "bronze": Alloy(8.8e-6, 90, 420, 155),
}


def oil_temperature(viscosity: float, speed: float) -> float:
    """Iterates the heat balance. Thick oil at speed makes it swing, and the answer is then NaN."""
    friction = 0.008 * TORQUE / 1000 * 2 * math.pi * TURNS_PER_SECOND
    temperature = 40.0
    for _ in range(60):
        thinned = viscosity * math.exp((40 - temperature) / 30)
        balanced = 25 + (friction + 0.05 * thinned * speed**2) / COOLING
        if abs(balanced - temperature) < 0.01:
            return balanced
        temperature = balanced
    print("the heat balance did not converge", file=sys.stderr)
    return math.nan


def solve() -> list[float]:
    """Stands for the solver: reads the deck, and returns objectives and constraints."""
    time.sleep(0.005)
    deck = json.loads(DECK.read_text())
    alloy, width, module = ALLOYS[deck["alloy"]], deck["width"], deck["module"]
    small, large = deck["pinion"] * module, deck["wheel"] * module
    ratio = large / small
    force = 2 * TORQUE / small
    speed = math.pi * small / 1000 * TURNS_PER_SECOND

    temperature = oil_temperature(deck["viscosity"], speed)
    if math.isnan(temperature):
        return [math.nan]
    film = deck["viscosity"] * math.exp((40 - temperature) / 30) * speed / 300

    mass = alloy.density * math.pi / 4 * width * (small**2 + large**2 * (1 - 0.2 * deck["pockets"]))
    load = force * (1 + 0.1 * deck["pockets"])  # a lighter wheel flexes more
    bending = load / (width * module * (0.484 - 2.87 / deck["pinion"]))
    contact = 2.5 * alloy.elasticity * math.sqrt(load / (width * small) * (ratio + 1) / ratio)
    life = 3 + 6 * math.log10(alloy.contact_limit / contact) + math.log10(min(film, 2))
    return [mass, life, bending / alloy.bending_limit - 1, temperature / HOTTEST_OIL - 1, ratio]


def main() -> None:
    for line in sys.stdin:
        width, viscosity, pinion, wheel, module, alloy, *pockets = line.split()
        deck = {
            "width": float(width),
            "viscosity": float(viscosity),
            "pinion": int(pinion),
            "wheel": int(wheel),
            "module": float(module),
            "alloy": alloy,
            "pockets": sum(map(int, pockets)),
        }
        DECK.write_text(json.dumps(deck))
        print(*solve(), flush=True)


if __name__ == "__main__":
    main()
