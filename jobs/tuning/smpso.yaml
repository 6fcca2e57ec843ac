name: tune-smpso
description: A small example, which tunes SMPSO for a tight budget.
algorithm: smpso
budget: 3000        # runs
evaluations: 3000   # in each run
space:
  swarm-size: {from: 5, to: 200, log: true}
  inertia: {from: 0, to: 1}
  c-min: {from: 0.5, to: 2}
  c-max: {from: 2, to: 4}
  mutation-period: [1, 3, 6, 12]
  mutation-index: {from: 1, to: 100, log: true}
problems: [zdt1, zdt3, uf1, dtlz2, wfg4]
test-problems: [zdt2, uf2, dtlz7, wfg6]
scoring: {indicators: igd-plus}
