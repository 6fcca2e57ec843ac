name: format-1-own
seeds: 2
evaluations: 60
algorithms:
  - {name: ibea, population-size: 6, kappa: [0.05, 0.002]}
  - {name: nsga2, population-size: 6}
problems:
  - {name: own, command: [sh, sim.sh], bounds: [[0, 1], [0, 1]], objectives: 2, constraints: 1, reference-front: front.csv}
scoring: {indicators: [hv]}
