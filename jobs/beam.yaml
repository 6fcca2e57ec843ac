name: beam
description: A cantilever that a Python script evaluates, with constraints and no known front.
seeds: 10
evaluations: 3000
algorithms: [smpso, fcpso, nsga2, random-search]
problems:
  - name: beam
    command: [python3, beam/beam.py]
    variables:
      - {name: width (mm), from: 30, to: 120}
      - {name: height (mm), from: 60, to: 250}
      - {name: wall (mm), from: 2, to: 12}
    objectives:
      - mass (kg)
      - {name: stiffness (N/mm), maximize: true}
    constraints: 3
scoring:
  indicators: [hv, igd-plus]
