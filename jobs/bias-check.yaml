name: bias-check
description: >
  ZDT and DTLZ have their optimum at the centre or on a bound, which some swarms find for free.
  This ranks every algorithm on them as they are, and with the optimum moved.
seeds: 15
evaluations: 25000
algorithms:
  - name:
      - smpso
      - em-smpso
      - fcpso
      - sigma-pso
      - closest-pso
      - spread-pso
      - heterogeneous-pso
      - mgpso
      - speciation-mgpso
      - omopso
      - aiw-mopso
      - tuned-swarm
      - nsga2
      - nsga3
      - moead
      - ibea
      - random-search
# Unlike hypervolume, IGD+ still tells apart runs that end far from the front.
scoring:
  indicators: [igd-plus]

experiments:
  - name: as-published
    problems:
      - name: &problems [zdt1, zdt2, zdt3, zdt4, zdt6, dtlz1, dtlz2, dtlz3, dtlz4, dtlz5, dtlz6, dtlz7]
  - name: shifted
    problems:
      - {name: *problems, shift: 1}
