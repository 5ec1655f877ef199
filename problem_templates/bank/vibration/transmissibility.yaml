format: 1
title: Force transmitted to the floor
level: 4

hidden:
  tuning: {from: 2.3, to: 4, step: 0.1}

given:
  mass:          {symbol: m, unit: kg, from: 80, to: 400, step: 10}
  speed:         {symbol: N, unit: rpm, from: 700, to: 1500, step: 50}
  mounts:        {symbol: n, choices: [4, 6]}
  stiffness:     {symbol: k_1, unit: N/mm, equals: mass * (speed / tuning)^2 / mounts, step: 5}
  damping_ratio: {symbol: '\zeta', from: 0.08, to: 0.25, step: 0.01}
  unbalance:     {symbol: U, unit: kg*m, from: 0.02, to: 0.12, step: 0.005}

require:
  - unbalance * speed^2 < 6 * unit("m/s^2") * mass

statement: |
  A fan set of total mass {{mass}} runs at {{speed}}. Its rotor has an unbalance (mass times radius) of {{unbalance}}.
  The set stands on {{mounts}} mounts, each of stiffness {{stiffness}}, which together give a viscous damping ratio of
  {{damping_ratio}}. It can move only vertically.

  Transmissibility is the amplitude of the force on the floor over that of the exciting force, leaving out the weight.

figure:
  kind: machine_on_mounts
  mass: mass
  speed: speed
  stiffness: stiffness
  damping_ratio: damping_ratio
  note: unbalance

steps:
  omega:
    title: Angular speed
    symbol: '\omega'
    unit: rad/s
    equals: speed
    hint: One revolution is $2\pi$ radians, and a minute is 60 seconds.
  total_stiffness:
    title: Stiffness of the mounts together
    symbol: k
    unit: N/m
    equals: mounts * stiffness
    hint: The mounts act in parallel.
    mistakes:
      - equals: stiffness
        say: That is one mount's stiffness, but all of them carry the set.
  natural:
    title: Natural circular frequency
    symbol: '\omega_n'
    unit: rad/s
    equals: vibration.natural_circular_frequency(total_stiffness, mass)
    hint: The set and its mounts are a mass on a spring.
  ratio:
    ask: Ratio of the forcing frequency to the undamped natural frequency
    symbol: r
    equals: omega / natural
    skill: vibration-forced
    hint: The unbalance shakes the set once in each revolution.
    mistakes:
      - equals: natural / omega
        say: The frequency ratio has the natural frequency underneath.
  transmissibility:
    ask: Transmissibility
    symbol: '\varepsilon'
    equals: vibration.transmissibility(ratio, damping_ratio)
    tolerance: 0.015
    skill: vibration-isolation
    hint: Force reaches the floor through both the springs and the damping, a quarter of a cycle apart.
    mistakes:
      - equals: vibration.magnification(ratio, damping_ratio)
        say: That is the magnification factor, which counts only the force through the springs.
      - equals: 1 / abs(ratio^2 - 1)
        say: That leaves out the damping.
  exciting_force:
    title: Exciting force
    symbol: F_0
    unit: N
    equals: unbalance * omega^2
    hint: It is the centrifugal force of the unbalance.
  transmitted_force:
    ask: Amplitude of the force on the floor
    symbol: F_T
    unit: N
    equals: transmissibility * exciting_force
    tolerance: 0.02
    skill: vibration-isolation
    hint: Transmissibility is the share of the exciting force that gets through.
    mistakes:
      - equals: (1 - transmissibility) * exciting_force
        say: That is the part that the mounts keep from the floor.
