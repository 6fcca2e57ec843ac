name: auto-swarm
description: >
  The tuning that gave auto-swarm its defaults. It keeps out the problems of jobs/held-out.yaml, and
  WFG1, WFG9 and LSMOP3, which three of those repeat.
algorithm: auto-swarm
budget: 9000
evaluations: [1000, 25000]
compare-by: ratio

# The ranges are narrow. They come from trials of the design on a wider set, which had problems with
# thin feasible regions, bits and permutations, whose fronts a tuning would need and does not have.
space:
  first-size: {from: 32, to: 55, log: true}
  flight: {from: 0.3, to: 0.7, log: true}
  crossover: {from: 0.7, to: 1.3, log: true}
  difference: {from: 0.07, to: 0.25, log: true}
  pull: {from: 0.35, to: 0.7, log: true}
  graft: {from: 0.6, to: 1.1, log: true}
  nudge: {from: 0.35, to: 0.7, log: true}
  block: {from: 0.2, to: 0.4, log: true}   # the suites reward it more than real problems may
  slide: {from: 0.12, to: 0.35, log: true}
  learnt: {from: 0.3, to: 0.7, log: true}
  adaptation: {from: 0.8, to: 1.25}
  tournament: {from: 10, to: 20}
  from-leader: {from: 0.05, to: 0.3}
  among-leaders: {from: 0.1, to: 0.3}
  utopia: {from: 0.04, to: 0.1}
  scouting: {from: 0.5, to: 0.7}
  patience: {from: 0.012, to: 0.03, log: true}
  relaxed: {from: 0.35, to: 0.45}
  push: {from: 0.05, to: 0.15}

problems:
  - {name: [uf1, uf3, uf4, uf5, uf6, uf7]}
  - {name: [zdt1, zdt3, zdt4, dtlz1, dtlz3], shift: 2}
  - {name: [dtlz4, wfg4, wfg6, wfg8, minus-dtlz1]}
  - {name: [zcat1, zcat3, zcat9, zcat13]}
  - {name: [maf1, maf7, maf13], objectives: 5}
  - {name: [lsmop1, lsmop2], objectives: 2}
  - {name: bbob-biobj, function: [3, 7, 15, 17, 19, 25, 27, 29, 31, 39, 45, 47, 49, 51, 55]}
  - {name: [c2-dtlz2, c3-dtlz4], objectives: [2, 3]}
  - {name: [c1-dtlz3], objectives: 2}
  - {name: [tanaka, osyczka2, srinivas]}

test-seeds: 5
test-problems:
  - {name: [uf2, wfg5, wfg7, zcat5, zcat15, c1-dtlz1]}
  - {name: bbob-biobj, function: [5, 21, 37, 53]}
