name: held-out
description: >
  auto-swarm against every other algorithm, on problems that had no part in its design or tuning.
  docs/auto-swarm.md says what it finds.
seeds: 5
algorithms:
  - auto-swarm
  - {suite: [constricted, heterogeneous, multi-guide, inertia, composed, genetic, decomposition, continuous, sampling]}
scoring:
  indicators: [hv]
  front-size: 100
problems:
  - {suite: [re, mw, cf]}
  - {name: [zcat2, zcat4, zcat6, zcat8, zcat10, zcat12, zcat14, zcat16, zcat18, zcat20]}
  - {name: [maf2, maf4, maf6, maf8, maf10, maf12, maf14], objectives: 5}
  - {name: [lsmop4, lsmop9], objectives: 2}
  - {name: bbob-biobj, function: {from: 2, to: 54, step: 2}}

experiments:
  - {name: short, evaluations: 1000}
  - {name: long, evaluations: 25000}
