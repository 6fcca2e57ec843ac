"""A steel cantilever of hollow rectangular section: as light and as stiff as can be.

Swarmgrid writes one line of variables for each evaluation, and reads one line back: the objectives,
then the constraints, each of which holds when it is at most zero. Units are mm, N and kg.
"""

import sys

LENGTH = 1500.0
LOAD = 6000.0  # at the free end
YOUNGS_MODULUS = 210_000.0
DENSITY = 7.85e-6
ALLOWED_STRESS = 160.0


def evaluate(width, height, wall):
    inner_width, inner_height = width - 2 * wall, height - 2 * wall
    area = width * height - inner_width * inner_height
    inertia = (width * height**3 - inner_width * inner_height**3) / 12

    mass = DENSITY * area * LENGTH
    stiffness = 3 * YOUNGS_MODULUS * inertia / LENGTH**3

    stress = LOAD * LENGTH * height / (2 * inertia)
    overstress = stress / ALLOWED_STRESS - 1
    slenderness = height / (50 * wall) - 1  # a thinner web would buckle
    narrowness = height / (3 * width) - 1  # a narrower beam would twist
    return mass, stiffness, overstress, slenderness, narrowness


for line in sys.stdin:
    print(*evaluate(*map(float, line.split())), flush=True)
