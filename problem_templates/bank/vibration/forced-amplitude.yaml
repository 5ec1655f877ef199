format: 1
title: Amplitude of a forced vibration
level: 3

hidden:
  tuning: {choices: [0.5, 0.55, 0.6, 0.65, 0.7, 1.5, 1.6, 1.7, 1.8, 2]}

given:
  mass:          {symbol: m, unit: kg, from: 20, to: 100, step: 5}
  stiffness:     {symbol: k, unit: N/mm, from: 40, to: 200, step: 10}
  damping_ratio: {symbol: '\zeta', from: 0.15, to: 0.35, step: 0.01}
  force:         {symbol: F_0, unit: N, from: 80, to: 400, step: 10}
  forcing:       {symbol: f, unit: Hz, equals: tuning * sqrt(stiffness / mass) / (2 * pi), step: 0.1}

statement: |
  A shaker table of mass {{mass}} stands on springs with a total stiffness of {{stiffness}}. Viscous dampers give it a
  damping ratio of {{damping_ratio}}. A vertical force of amplitude {{force}} acts on it, varying as a sine wave at
  {{forcing}}. Consider only the steady vibration.

figure:
  kind: spring_mass_damper
  mass: mass
  stiffness: stiffness
  damping: damping_ratio
  force: force
  forcing: forcing

steps:
  natural:
    title: Natural circular frequency
    symbol: '\omega_n'
    unit: rad/s
    equals: vibration.natural_circular_frequency(stiffness, mass)
    hint: It depends on the stiffness and the mass. Put the stiffness in N/m first.
  natural_frequency:
    ask: Undamped natural frequency
    symbol: f_n
    unit: Hz
    equals: vibration.frequency(natural)
    skill: vibration-natural-frequency
    hint: One cycle is $2\pi$ radians.
    mistakes:
      - equals: natural
        say: That uses the circular frequency, in rad/s. Hertz count whole cycles.
  ratio:
    title: Frequency ratio
    symbol: r
    equals: forcing / natural_frequency
    hint: Compare the frequency of the force with the natural one.
    mistakes:
      - equals: natural_frequency / forcing
        say: The frequency ratio has the natural frequency underneath.
  static:
    title: Deflection under a steady force of the same size
    symbol: X_0
    unit: mm
    equals: force / stiffness
    hint: A steady force would be resisted by the springs alone.
  magnification:
    title: Magnification factor
    symbol: M
    equals: vibration.magnification(ratio, damping_ratio)
    hint: It depends on the frequency ratio and the damping ratio.
    mistakes:
      - equals: 1 / abs(1 - ratio^2)
        say: That leaves out the damping.
  amplitude:
    ask: Amplitude of the vibration
    symbol: X
    unit: mm
    equals: magnification * static
    tolerance: 0.02
    skill: vibration-forced
    hint: Scale the static deflection by the magnification factor.
    mistakes:
      - equals: static
        say: That is the deflection under a steady force. A varying one must also move the mass and the dampers.
  resonant_amplitude:
    ask: Amplitude if the same force acted at the undamped natural frequency
    symbol: X_r
    unit: mm
    equals: static / (2 * damping_ratio)
    plausible: [0.5, 10]
    skill: vibration-forced
    hint: The spring and inertia forces then cancel, and only the dampers resist.
    mistakes:
      - equals: static / damping_ratio
        say: The damping term in the magnification factor is $2\zeta r$.
