name: fairness-map
description: >
  Do ranges of c and beta with the same unfairness behave alike? A grid of ranges that spans every
  mu, and the variant of FCPSO that is fair as it is really drawn.
seeds: 20
evaluations: 25000
problems: [zdt1, zdt3, zdt4, dtlz2]
scoring:
  indicators: [hv]
  normalize: false
  reference-offset: 1

experiments:
  - name: map
    algorithms:
      - smpso
      # Ranges of c, each with momentum from light to heavy.
      - &ranges {name: em-smpso, c-min: 0.5, c-max: [1, 1.5, 2, 2.5, 3], beta-min: 0, beta-max: [0.1, 0.4, 1]}
      - {<<: *ranges, c-min: 1, c-max: [1.25, 1.5, 1.75, 2, 2.5, 3]}
      - {<<: *ranges, c-min: 1.5, c-max: [1.75, 2, 2.25, 2.5, 3]}
      - {<<: *ranges, c-min: 2, c-max: [2.25, 3]}
      - &heavy {<<: *ranges, beta-min: 0.6, beta-max: 1}
      - {<<: *heavy, c-min: 1, c-max: [1.25, 1.5, 2]}

  # All of these are fair by mu, or by mu_drawn.
  - name: fair
    algorithms:
      - smpso
      - fcpso
      - {name: em-smpso, label: fair as drawn, c-min: 1, c-max: 1.697185596}
      - {name: em-smpso, label: narrow c, c-min: 1.33, c-max: 1.3367}
      - {name: em-smpso, label: wide c, c-min: 0.2, c-max: 2.5726}
      - {name: em-smpso, label: light momentum, c-min: 1.4062, c-max: 2.4062, beta-max: 0.1}
      - {name: em-smpso, label: heavy momentum, c-min: 0.6157, c-max: 1.6157, beta-min: 0.6}
