name: quickstart
description: SMPSO against its two momentum variants, on four problems.
seeds: 10
evaluations: 25000
algorithms: [smpso, fcpso, em-smpso]
problems:
  - zdt1
  - zdt3
  - {name: dtlz2, objectives: [3, 5]}
scoring:
  indicators: [hv, igd]
trace:
  every: 1000
report:
  margin: 1%
