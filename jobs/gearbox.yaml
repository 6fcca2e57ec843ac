name: gearbox
description: A gear pair with mixed variables, whose solver is slow, uses files and sometimes diverges.
seeds: 4
evaluations: 1000
algorithms:
  - {name: nsga2, population-size: 40}
  - auto-swarm
problems:
  - name: gearbox
    command: [python3, gearbox/gearbox.py]
    variables:
      - {name: width, from: 15, to: 80}
      - {name: viscosity, from: 10, to: 1000, log: true}
      - {name: pinion, type: integer, from: 17, to: 40}
      - {name: wheel, type: integer, from: 50, to: 140}
      - {name: module, values: [1.5, 2, 2.5, 3, 4, 5]}
      - {name: alloy, values: [steel, hardened, bronze]}
      - {name: pocket, type: binary, count: 2}
    objectives: [mass (kg), {name: life (log10 h), maximize: true}]
    constraints: [bending, heat, {name: ratio, equals: 3.5, tolerance: 0.15}]
    on-failure: infeasible
    folder: private
    workers: 2
    start: gearbox/known-designs.csv
scoring:
  indicators: [hv]
