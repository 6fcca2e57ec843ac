name: fcpso
description: >
  Bhattacharya, Saha and Nagaraj, "Fairly Constricted Multi-Objective Particle Swarm Optimization".
  Our own verdict, which the page opens with, is on the true problems. The paper's Tables I to IX are
  on the problems as its authors ran them, which differ: above all, their WFG cuts off most of the front.
  The paper does not state its sizes and reference fronts, so some of those are fitted to its tables.
seeds: 20
evaluations: 25000
baseline: smpso
algorithms: [smpso, fcpso]

# The paper normalises nothing. The reference front's nadir plus 1 gives its hypervolumes.
scoring:
  indicators: [hv, igd, eps, sp]
  normalize: false
  reference-offset: 1

experiments:
  - name: true-problems
    algorithms: [smpso, fcpso, em-smpso]
    problems:
      - &zdt {name: [zdt1, zdt2, zdt3, zdt4, zdt6]}
      - {suite: dtlz, objectives: 3}
      - {suite: dtlz, objectives: 5}
      - {suite: dtlz, objectives: 10}
      - {suite: wfg, objectives: 5}
      - {suite: wfg, objectives: 10}

  - &speed
    name: true-problems-speed
    problems: [*zdt, {suite: dtlz, objectives: 3}]
    evaluations: 100000
    stop-at-hv: {share: 0.95, normalize: false, reference-offset: 1}
    scoring: {indicators: [fe]}

  # What is marked "Fitted" was chosen because it matches the tables. The rest follows the authors'
  # code and its defaults. docs/papers.md has the evidence.
  - name: as-authors-ran
    problems:
      - &their-zdt {name: [zdt1, zdt2, zdt3, zdt4]}
      - &their-zdt6 {name: zdt6, bias: false}
      - &their-dtlz {suite: dtlz, objectives: 3, exact-cosine: false}
      # Fitted: front-sample, here and below.
      - &sampled {name: dtlz1, objectives: 5, variables: 7, exact-cosine: false, front-sample: 50000}
      - {<<: *sampled, name: [dtlz2, dtlz3, dtlz4, dtlz5, dtlz6], variables: 12}
      - {<<: *sampled, name: dtlz7, variables: 22}
      # Fitted: 12 variables for DTLZ1 and DTLZ7 too.
      - {suite: dtlz, objectives: 10, variables: 12, exact-cosine: false, front-sample: 50000}
      # Fitted: l. The usual k is kept.
      - &their-wfg {suite: wfg, objectives: 5, l: 4, upper: 1, exact-cosine: false, front-sample: 50000}
      - {<<: *their-wfg, objectives: 10, l: 2}

  - <<: *speed
    name: as-authors-ran-speed
    problems: [*their-zdt, *their-zdt6, *their-dtlz]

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
      experiments: [as-authors-ran, as-authors-ran-speed]
      objectives: [2, 3]
      indicators: [fe, hv]
      statistic: mean
    - &dtlz-table
      <<: *table
      title: Table II
      problems: [dtlz1, dtlz2, dtlz3, dtlz4, dtlz5, dtlz6, dtlz7]
      objectives: 5
      indicators: [hv, igd]
    - {<<: *dtlz-table, title: Table III, indicators: [eps, sp]}
    - {<<: *dtlz-table, title: Table IV, objectives: 10, indicators: [igd, eps]}
    - {<<: *dtlz-table, title: Table V, objectives: 10, indicators: [sp]}
    - &wfg-table
      <<: *table
      title: Table VI
      problems: [wfg1, wfg2, wfg3, wfg4, wfg5, wfg6, wfg7, wfg8, wfg9]
      objectives: 10
      indicators: [sp]
    - {<<: *wfg-table, title: Table VII, objectives: 5, indicators: [hv, igd]}
    - {<<: *wfg-table, title: Table VIII, objectives: 5, indicators: [eps, sp]}
    - {<<: *wfg-table, title: Table IX, indicators: [igd, eps]}
    # The paper could not compute these.
    - title: Hypervolume in 10 objectives
      experiments: true-problems
      objectives: 10
      indicators: hv
      algorithms: [smpso, fcpso]
      statistic: mean
