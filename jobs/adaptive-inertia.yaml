name: adaptive-inertia
description: >
  Pang and Ng, "Improved Efficiency of MOPSO with Adaptive Inertia Weight and Dynamic Search Space":
  Tables 1 to 3, and an ablation of its two ideas, also with the optimum moved off the centre.
seeds: 30
evaluations: 10000
problems:
  - {name: [zdt1, zdt2, zdt3, zdt4, zdt6]}
  - {name: [dtlz1, dtlz3], objectives: 2}
scoring:
  indicators: [hv, gd2, eps]
  reference-offset: 0

experiments:
  - name: paper
    algorithms:
      - aiw-mopso
      - {name: omopso, inertia-max: 0.4}
      - smpso
      - nsga2
    trace: {every: 200}

  - name: ablation
    algorithms: &ablation
      - {name: aiw-mopso, label: neither, adaptive-inertia: false, dynamic-space: false}
      - {name: aiw-mopso, label: inertia only, dynamic-space: false}
      - {name: aiw-mopso, label: space only, adaptive-inertia: false}
      - aiw-mopso

  # These three have their optimum at the centre, where half of this swarm starts.
  - name: off-centre
    algorithms: *ablation
    problems:
      - {name: [zdt4, dtlz1, dtlz3], objectives: 2, shift: 1}
    scoring: {indicators: [igd]}

report:
  published: published/adaptive-inertia.csv
  tables:
    - {title: Table 1, experiments: paper, indicators: hv, statistic: mean}
    - {title: Table 2, experiments: paper, indicators: gd2, statistic: mean}
    - {title: Table 3, experiments: paper, indicators: eps, statistic: mean}
