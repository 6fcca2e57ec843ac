name: fcpso
description: >
  Bhattacharya, Saha and Nagaraj, "Fairly Constricted Multi-Objective Particle Swarm Optimization":
  Tables I to IX and Figure 7, and the 10-objective hypervolumes that the paper could not compute.
seeds: 20
evaluations: 25000
baseline: smpso
algorithms: [smpso, fcpso, em-smpso]

# The paper normalises nothing. The true front's nadir plus 1 gives the hypervolumes of its Table I.
scoring:
  indicators: [hv, igd, eps, sp]
  normalize: false
  reference-offset: 1

experiments:
  - name: quality
    problems:
      - &zdt {name: [zdt1, zdt2, zdt3, zdt4, zdt6]}
      - {name: &dtlz [dtlz1, dtlz2, dtlz3, dtlz4, dtlz5, dtlz6, dtlz7], objectives: 3}
      - {name: *dtlz, objectives: 5}
      - {name: *dtlz, objectives: 10}
      - {name: &wfg [wfg1, wfg2, wfg3, wfg4, wfg5, wfg6, wfg7, wfg8, wfg9], objectives: 5}
      - {name: *wfg, objectives: 10}

  - name: speed
    algorithms: [smpso, fcpso]
    problems: [*zdt, {name: *dtlz, objectives: 3}]
    evaluations: 100000
    stop-at-hv: {share: 0.95, normalize: false, reference-offset: 1}
    scoring: {indicators: [fe]}

  - name: unfairness
    algorithms:
      - smpso
      - name: em-smpso
        scheme: phi
        mu: [-0.45, -0.4, -0.35, -0.3, -0.25, -0.2, -0.15, -0.1, -0.05, 0, 0.05, 0.1]
      - name: em-smpso
        scheme: beta
        mu: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.42]
      - name: em-smpso
        scheme: slide
        mu: {from: -0.5, to: 0.5, step: 0.05}
    problems: [zdt1, zdt3, zdt4]
    scoring: {indicators: [hv]}

report:
  published: published/fcpso.csv
  margin: {hv: 1%}
  tables:
    - &table
      title: Table I
      experiments: [quality, speed]
      objectives: [2, 3]
      indicators: [fe, hv]
      algorithms: [smpso, fcpso]
      statistic: mean
    - &dtlz-table {<<: *table, title: Table II, problems: *dtlz, objectives: 5, indicators: [hv, igd]}
    - {<<: *dtlz-table, title: Table III, indicators: [eps, sp]}
    - {<<: *dtlz-table, title: Table IV, objectives: 10, indicators: [igd, eps]}
    - {<<: *dtlz-table, title: Table V, objectives: 10, indicators: [sp]}
    - &wfg-table {<<: *table, title: Table VI, problems: *wfg, objectives: 10, indicators: [sp]}
    - {<<: *wfg-table, title: Table VII, objectives: 5, indicators: [hv, igd]}
    - {<<: *wfg-table, title: Table VIII, objectives: 5, indicators: [eps, sp]}
    - {<<: *wfg-table, title: Table IX, indicators: [igd, eps]}
    - {<<: *table, title: Hypervolume in 10 objectives, objectives: 10, indicators: [hv]}
