name: beam
description: A cantilever that a Python script evaluates, with constraints and no known front.
seeds: 10
evaluations: 3000
algorithms: [smpso, fcpso, nsga2, random-search]
problems:
  - name: beam
    command: [python3, beam/beam.py]
    bounds:
      - [30, 120]   # width
      - [60, 250]   # height
      - [2, 12]     # wall
    objectives:
      - mass (kg)
      - {name: stiffness (N/mm), maximize: true}
    constraints: 3
scoring:
  indicators: [hv, igd-plus]
