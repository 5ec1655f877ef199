format: 1
title: Whirling of a shaft
level: 3

hidden:
  share: {from: 0.4, to: 0.54, step: 0.01}

given:
  diameter:     {symbol: d, unit: mm, from: 16, to: 30, step: 2}
  length:       {symbol: L, unit: m, from: 0.6, to: 1.1, step: 0.1}
  mass:         {symbol: m, unit: kg, from: 8, to: 30, step: 1}
  modulus:      {symbol: E, unit: GPa, choices: [200, 205, 210]}
  eccentricity: {symbol: e, unit: mm, from: 0.1, to: 0.5, step: 0.05}
  speed:
    symbol: N
    unit: rpm
    equals: share * sqrt(vibration.midspan_stiffness(modulus, vibration.second_moment(diameter), length) / mass)
    step: 10

statement: |
  A solid steel shaft {{diameter}} in diameter runs in self-aligning bearings {{length}} apart, which act as simple
  supports. Midway between them is a disc of mass {{mass}}, whose centre of mass is {{eccentricity}} off the shaft's
  axis. The shaft runs at {{speed}}.

  Young's modulus is {{modulus}}, and a central load $W$ deflects the shaft by $W L^3 / (48 E I)$. Neglect damping and
  the mass of the shaft.

figure:
  kind: bending_shaft
  diameter: diameter
  length: length
  mass: mass
  modulus: modulus
  speed: speed
  eccentricity: eccentricity

steps:
  second_moment:
    title: Second moment of area
    symbol: I
    unit: m^4
    equals: vibration.second_moment(diameter)
    hint: The shaft bends, so take the second moment of its section about a diameter.
    mistakes:
      - equals: vibration.polar_moment(diameter)
        say: Dividing by 32 gives the polar second moment, for twisting. Bending takes half of that.
  stiffness:
    title: Stiffness at the disc
    symbol: k
    unit: N/m
    equals: vibration.midspan_stiffness(modulus, second_moment, length)
    hint: Stiffness is load over deflection.
  natural:
    title: Natural circular frequency of transverse vibration
    symbol: '\omega_n'
    unit: rad/s
    equals: vibration.natural_circular_frequency(stiffness, mass)
    hint: The disc and shaft are a mass on a spring.
  whirling_speed:
    ask: Whirling speed
    symbol: N_c
    unit: rpm
    equals: natural
    plausible: [600, 3000]
    skill: vibration-shafts
    hint: A shaft whirls when it turns once in each cycle of its natural transverse vibration.
  ratio:
    title: Ratio of running speed to whirling speed
    symbol: r
    equals: speed / whirling_speed
    hint: Put both speeds in the same unit.
  deflection:
    ask: Deflection at the disc caused by the unbalance, at the running speed
    symbol: y
    unit: mm
    equals: vibration.whirl_deflection(eccentricity, ratio)
    tolerance: 0.03
    skill: vibration-shafts
    hint: The shaft's spring force $k y$ holds the centre of mass on a circle of radius $y + e$.
    mistakes:
      - equals: eccentricity * ratio^2
        say: The bow itself adds to the radius at which the mass turns.
      - equals: eccentricity / (1 - ratio^2)
        say: That is the radius of the centre of mass, which includes the eccentricity.
