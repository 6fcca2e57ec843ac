name: tuned-swarm
description: The tuning that made tuned-swarm. UF5-7 and WFG6-9 are kept out of it.
algorithm: swarm
budget: 20000
evaluations: 25000
compare-by: ratio

space:
  swarm-size: {from: 20, to: 200, log: true}
  velocity: [constricted, momentum, per-variable]
  c-min: {from: 0.5, to: 1.7}
  c-max: {from: 1.7, to: 2.7}
  inertia: {from: 0, to: 0.6, when: {velocity: [constricted, per-variable]}}
  bounds: [reverse, stop]
  leader: [tournament, direction]
  tournament: {from: 1, to: 8}
  memory: [unless-dominated, direction]
  archive: [crowding, indicator]   # directions would cost over five times what SMPSO does
  archive-margin: {from: 0.05, to: 2, log: true, when: {archive: indicator}}
  mutation-index: {from: 5, to: 50, log: true}
  flight: {from: 0.02, to: 1}
  crossover: {from: 0, to: 1}
  difference: {from: 0, to: 1}
  graft: {from: 0, to: 1}
  nudge: {from: 0, to: 1}
  adaptation: {from: 0, to: 1.5}
  from-leader: {from: 0, to: 1}
  among-leaders: {from: 0, to: 1}
  locality: {from: 0, to: 1}
  difference-scale: {from: 0.2, to: 1}
  graft-rate: {from: 0, to: 0.4}
  jump-mutation: {from: 0, to: 1}
  crossover-index: {from: 5, to: 100, log: true}

problems:
  - {name: [zdt1, zdt2, zdt3, zdt4, zdt6, uf1, uf2, uf3, uf4]}
  - {name: [dtlz1, dtlz2, dtlz3, dtlz4, dtlz7, wfg1, wfg2, wfg4, wfg5], objectives: [3, 5]}
  # Some with the optimum moved, so that finding the centre or a bound is not enough to win.
  - {name: [zdt1, zdt4], shift: 2}
  - {name: [dtlz1, dtlz7], objectives: 3, shift: 2}

test-problems:
  - {name: [uf5, uf6, uf7]}
  - {name: [wfg6, wfg7, wfg8, wfg9], objectives: [3, 5]}
