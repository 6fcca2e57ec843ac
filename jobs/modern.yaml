name: modern
description: >
  Do the four papers' swarms hold up? They are ranked with the baselines on the newer suites, every
  algorithm at its defaults. docs/papers.md says what it finds.
seeds: 7
evaluations: 10000
algorithms:
  - {name: [smpso, fcpso, heterogeneous-pso, mgpso, speciation-mgpso, omopso, aiw-mopso]}
  - {name: [tuned-swarm, auto-swarm]}
  - {suite: [genetic, decomposition, continuous]}
baseline: smpso
scoring:
  indicators: [igd-plus]
  front-size: 100   # omopso's archive has no limit of its own

experiments:
  - name: maf
    problems: {suite: maf, objectives: 5}
  - name: zcat
    problems: {suite: zcat}
  - name: minus-dtlz
    problems: {suite: minus-dtlz}
  - name: lsmop
    problems: {suite: lsmop, objectives: 2}
  - name: constrained
    problems: {suite: [mw, c-dtlz, cf]}

  # These have no true front, but a fixed scale for the hypervolume.
  - name: bbob-biobj
    problems: {name: bbob-biobj, function: [1, 11, 20, 28, 35, 41, 46, 50, 53, 55]}   # each function with itself
    scoring: {indicators: [hv]}
  - name: re
    problems: {suite: re}
    scoring: {indicators: [hv]}
