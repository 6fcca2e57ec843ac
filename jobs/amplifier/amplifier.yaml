# A transistor amplifier, simulated by ngspice. docs/designs.md goes through it.
name: amplifier
seeds: 1
evaluations: 400
algorithms: [auto-swarm]
problems:
  - name: amplifier
    per-design: [ngspice, -b, amplifier.cir]
    templates: [amplifier.cir]
    variables:
      - {name: r1, from: 20e3, to: 120e3}
      - {name: rc, from: 500, to: 20e3, log: true}
      - {name: re, from: 50, to: 2000, log: true}
    objectives:
      - {name: gain, maximize: true, after: "gain_db ="}
      - {name: bandwidth, maximize: true, after: "corner ="}
    constraints:
      - {name: headroom, at-least: 1, after: "headroom ="}
    outputs:
      - {name: power, after: "power_mw ="}
