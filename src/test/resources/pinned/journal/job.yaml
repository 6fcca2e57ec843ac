name: journal
seeds: 2
evaluations: 60
algorithms:
  - {name: nsga2, population-size: 8}
problems:
  - name: shaft
    command: [sh, sim.sh]
    variables:
      - {name: length, from: 1, to: 2}
      - {name: teeth, type: integer, from: 10, to: 99}
      - {name: alloy, values: [steel, bronze]}
    objectives: [mass, {name: life, maximize: true}]
    constraints: [room]
    on-failure: infeasible
    journal: true
scoring: {indicators: [hv]}
