# Every algorithm and problem of release 0.2.0. They are named one by one, since a suite may grow.
name: pinned
seeds: 1
scoring: {indicators: [eps]}
experiments:
  - name: reals
    evaluations: 900
    trace: {at: [450]}
    algorithms: &algorithms
      - name: [auto-swarm, smpso, em-smpso, fcpso, sigma-pso, closest-pso, spread-pso,
               heterogeneous-pso, mgpso, speciation-mgpso, omopso, aiw-mopso, swarm, tuned-swarm,
               nsga2, nsga3, ibea, spea2, sms-emoa, rvea, age-moea2, ccmo, moead, gde3, mo-cma-es,
               lmocso, random-search]
    problems: [{name: zdt4, variables: 5}, {name: dtlz2, k: 3}, {name: dtlz1, objectives: 5, k: 2}]

  - name: mixed
    evaluations: 600
    algorithms: *algorithms
    problems:
      - name: own
        command: [sh, mixed.sh]
        variables:
          - {name: width, from: 1, to: 2}
          - {name: rate, from: 1e-5, to: 0.1, log: true}
          - {name: teeth, type: integer, from: 17, to: 280}
          - {name: gauge, values: [2, 3, 5, 8]}
          - {name: alloy, values: [steel, bronze, brass]}
          - {name: rib, type: binary, count: 3}
          - {name: route, type: permutation, size: 4}
        objectives: [mass, {name: life, maximize: true}]
        constraints: [room, {name: ribs, equals: 2, tolerance: 1}]
        journal: false
      - {name: knapsack, items: 20}
      - {name: tsp, cities: 8}

  - name: constraints
    evaluations: 900
    algorithms: *algorithms
    problems: [osyczka2, {name: c2-dtlz2, k: 3}]

  - name: known-designs
    evaluations: 600
    algorithms: *algorithms
    problems: [{name: re35, start: known.csv}]

  # Budgets and sizes at which the slow parts act: restarts, scouts and full archives.
  - name: long
    evaluations: 4000
    algorithms: [auto-swarm, tuned-swarm, {name: heterogeneous-pso, swarm-size: 12, stagnation: 3}]
    problems: [{name: zdt4, variables: 5}, {name: mw1, variables: 5}]

  - name: parameters
    evaluations: 400
    algorithms:
      - {name: em-smpso, mu: [-0.2, 0.2], swarm-size: 20}
      - {name: em-smpso, mu: 0.1, scheme: slide, swarm-size: 20}
      - {name: [sigma-pso, closest-pso, spread-pso], swarm-size: 20, archive-size: 10,
         archive: crowding, normalize: true}
      - {name: mgpso, bounds: [clip, stop], archive-size: 10}
      - {name: omopso, swarm-size: 20, normalize: true, scale-perturbation: true}
      - {name: aiw-mopso, swarm-size: 20, adaptive-inertia: false, dynamic-space: false}
      - {name: swarm, swarm-size: 20, velocity: [momentum, plain, per-variable, adaptive]}
      - {name: swarm, swarm-size: 20, archive-size: 10, archive: [discard, indicator, directions]}
      - {name: swarm, swarm-size: 20, leader: [sigma, closest, sparsest, direction]}
      - {name: swarm, swarm-size: 20, memory: [if-dominating, direction]}
      - {name: swarm, swarm-size: 20, mutation: [gaussian, thirds, none]}
      - {name: ibea, population-size: 20, indicator: eps, trim-penalties: true}
      - {name: ibea, population-size: 20, kappa: 0.002}
      - {name: [spea2, rvea, ccmo, moead, lmocso], population-size: 20, normalize: true}
      - {name: moead, label: own-base, population-size: 20, own-base: true}
      - {name: sms-emoa, population-size: 20, offspring: 5}
    problems: [re21, tanaka]

  - name: stopping
    evaluations: 2000
    stop-at-hv: 0.9
    shared-stream: true
    algorithms: [smpso, nsga2]
    problems: [binh2]

  - name: problems
    evaluations: 12
    algorithms: [random-search]
    problems:
      - name: [zdt1, zdt2, zdt3, zdt4, zdt5, zdt6, uf1, uf2, uf3, uf4, uf5, uf6, uf7, uf8, uf9, uf10,
               re21, re22, re23, re24, re25, re31, re32, re33, re34, re35, re36, re37, re41, re42,
               re61, re91, mw1, mw2, mw3, mw5, mw6, mw7, mw9, mw10, mw11, mw12, mw13,
               cf1, cf2, cf3, cf4, cf5, cf6, cf7, cf8, cf9, cf10,
               kursawe, viennet2, binh2, srinivas, tanaka, osyczka2, tsp]
        reference-front: union
      - name: [dtlz1, dtlz2, dtlz3, dtlz4, dtlz5, dtlz6, dtlz7,
               wfg1, wfg2, wfg3, wfg4, wfg5, wfg6, wfg7, wfg8, wfg9,
               maf1, maf2, maf3, maf4, maf5, maf6, maf7, maf10, maf11, maf12, maf14, maf15,
               zcat1, zcat2, zcat3, zcat4, zcat5, zcat6, zcat7, zcat8, zcat9, zcat10, zcat11, zcat12,
               zcat13, zcat14, zcat15, zcat16, zcat17, zcat18, zcat19, zcat20,
               minus-dtlz1, minus-dtlz2, minus-dtlz3, minus-dtlz4,
               lsmop1, lsmop2, lsmop3, lsmop4, lsmop5, lsmop6, lsmop7, lsmop8, lsmop9,
               mw4, mw8, mw14, c1-dtlz1, c1-dtlz3, c2-dtlz2, c3-dtlz4, knapsack]
        objectives: [2, 3, 5]
        reference-front: union
      - {name: [maf8, maf9, maf13], objectives: [3, 5], reference-front: union}
      - {name: bbob-biobj, function: [1, 28, 55]}
