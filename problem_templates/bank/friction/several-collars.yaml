format: 1
title: A thrust bearing with several collars
level: 3

given:
  load:             {symbol: W, unit: kN, from: 60, to: 180, step: 5}
  outer_radius:     {symbol: r_1, unit: mm, from: 160, to: 230, step: 10}
  inner_radius:     {symbol: r_2, unit: mm, from: 100, to: 150, step: 10}
  allowed_pressure: {symbol: p, unit: MPa, from: 0.3, to: 0.45, step: 0.05}
  friction:         {symbol: '\mu', from: 0.03, to: 0.06, step: 0.005}
  speed:            {symbol: N, unit: rpm, from: 70, to: 150, step: 5}

require:
  - 1.35 * inner_radius <= outer_radius <= 1.9 * inner_radius
  - 0.12 < collars - load / collar_load < 0.88

statement: |
  A shaft turns at {{speed}} under a thrust of {{load}}, which is shared equally among identical collars. Each has
  an outer radius of {{outer_radius}} and an inner radius of {{inner_radius}}. The pressure on them is uniform, and
  may not exceed {{allowed_pressure}}. The coefficient of friction is {{friction}}.

figure:
  kind: collar_bearing
  outer_radius: outer_radius
  inner_radius: inner_radius
  collars: collars
  load: load
  speed: speed
  friction: friction
  pressure: allowed_pressure

steps:
  collar_load:
    title: Load that one collar may carry
    symbol: W_1
    unit: kN
    equals: allowed_pressure * friction.ring_area(outer_radius, inner_radius)
    hint: The pressure acts on a ring.
  collars:
    ask: Least number of collars
    symbol: n
    kind: count
    equals: ceil(load / collar_load)
    plausible: [3, 7]
    skill: friction-bearings
    hint: Divide the thrust by what one collar may carry, and think which way to round.
    mistakes:
      - equals: floor(load / collar_load)
        say: With that many, the pressure would be over the limit. Round up.
  radius:
    title: Friction radius
    symbol: R
    unit: mm
    equals: friction.radius_uniform_pressure(outer_radius, inner_radius)
    hint: Use the friction radius for uniform pressure.
  torque:
    ask: Total friction torque
    symbol: T
    unit: N*m
    equals: friction.torque(friction, load, radius)
    tolerance: 0.015
    skill: friction-pressure-wear
    hint: Each collar carries only its share of the thrust. Add their torques up.
    mistakes:
      - equals: collars * friction * load * radius
        say: The collars share the thrust, so their number does not change the torque.
      - equals: friction * load * radius / collars
        say: That is the torque of just one collar.
  omega:
    title: Angular speed
    symbol: '\omega'
    unit: rad/s
    equals: speed
    hint: One revolution is $2\pi$ radians, and a minute is 60 seconds.
  power:
    ask: Power lost
    symbol: P
    unit: kW
    equals: friction.power(torque, omega)
    tolerance: 0.015
    skill: friction-bearings
    hint: The power lost is the friction torque times the angular speed.
