name: format-1
seeds: 1
evaluations: 600
scoring: {indicators: [hv, igd, igd2, igd-plus, gd, gd2, eps, mg, sp, cd]}
experiments:
  - name: algorithms
    algorithms:
      - name: [smpso, em-smpso, fcpso, sigma-pso, closest-pso, spread-pso, heterogeneous-pso, mgpso,
               speciation-mgpso, tuned-swarm, random-search]
        archive-size: 6
      - {name: [omopso, aiw-mopso], epsilon: 0.3}
      - {name: [nsga2, nsga3, moead, ibea], population-size: 6}
      - {name: swarm, archive: directions, leader: direction, archive-size: 6}
      - {name: em-smpso, label: swept, mu: [-0.2, 0.2], archive-size: 6}
    problems: {name: dtlz2, k: 3}
    trace: {at: 300, snapshots: 300}
  - name: problems
    algorithms: {name: smpso, archive-size: 4}
    problems:
      - {name: [zdt1, zdt2, zdt3, zdt4, zdt6], variables: 3, shift: [0, 1]}
      - {name: [dtlz1, dtlz3, dtlz4, dtlz5, dtlz6, dtlz7], k: 2}
      - {name: [wfg1, wfg2, wfg3, wfg4, wfg5, wfg6, wfg7, wfg8, wfg9], l: 2}
      - {name: [uf1, uf2, uf3, uf4, uf5, uf6, uf7, uf8, uf9, uf10], variables: 5}
    scoring: {indicators: [igd]}
  - name: estimated
    algorithms: {name: smpso, archive-size: 25}
    problems: {name: dtlz2, objectives: 11, k: 1}
    scoring: {indicators: [hv]}
  - name: stopped
    algorithms: {name: smpso, archive-size: 6}
    problems: {name: dtlz2, k: 3}
    stop-at-hv: 0.3
    scoring: {indicators: [fe]}
