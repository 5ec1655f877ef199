format: 1
title: A Porter governor with sleeve friction
level: 4

constants:
  g: {symbol: g, unit: m/s^2, value: 9.81}

hidden:
  inner_share: {from: 0.38, to: 0.48, step: 0.01}
  outer_share: {from: 0.78, to: 0.83, step: 0.01}

given:
  arm_length:     {symbol: l, unit: mm, from: 220, to: 340, step: 10}
  ball_mass:      {symbol: m, unit: kg, from: 3, to: 6, step: 0.5}
  sleeve_mass:    {symbol: M, unit: kg, from: 14, to: 28, step: 1}
  friction:       {symbol: F, unit: N, from: 20, to: 36, step: 2}
  minimum_radius: {symbol: r_1, unit: mm, equals: inner_share * arm_length, step: 5}
  maximum_radius: {symbol: r_2, unit: mm, equals: outer_share * arm_length, step: 5}

statement: |
  A Porter governor has four arms {{arm_length}} long, pivoted on the axis. Each ball has a mass of {{ball_mass}},
  and the sleeve with its load has {{sleeve_mass}}. Friction resists any movement of the sleeve with a force of
  {{friction}}. The balls' radius is {{minimum_radius}} with the sleeve on its bottom stop, and {{maximum_radius}}
  on its top stop. Take $g$ as {{g}}.

figure:
  kind: loaded_governor
  arm_length: arm_length
  ball_mass: ball_mass
  sleeve_mass: sleeve_mass
  minimum_radius: minimum_radius
  maximum_radius: maximum_radius
  note: friction

steps:
  low_height:
    title: Height at the bottom stop
    symbol: h_1
    unit: mm
    equals: governors.height(arm_length, minimum_radius)
    hint: The arm, the radius and the height make a right-angled triangle.
  low_omega:
    title: Angular speed on reaching the bottom stop
    symbol: '\omega_1'
    unit: rad/s
    equals: governors.porter_speed_falling(ball_mass, sleeve_mass, friction, low_height, g)
    hint: Friction holds a falling sleeve up, as if its load were lighter.
    mistakes:
      - equals: governors.porter_speed(ball_mass, sleeve_mass, low_height, g)
        say: You have left friction out. It lets the speed drop further before the sleeve follows.
      - equals: governors.porter_speed_rising(ball_mass, sleeve_mass, friction, low_height, g)
        say: The sleeve is falling, so friction acts upwards and is taken from its weight.
  minimum_speed:
    ask: Speed at which the falling sleeve reaches its bottom stop
    symbol: N_1
    unit: rpm
    equals: low_omega
    skill: governor-loaded
    hint: Turn radians a second into revolutions a minute.
  high_height:
    title: Height at the top stop
    symbol: h_2
    unit: mm
    equals: governors.height(arm_length, maximum_radius)
    hint: Use the same triangle with the larger radius.
  high_omega:
    title: Angular speed on reaching the top stop
    symbol: '\omega_2'
    unit: rad/s
    equals: governors.porter_speed_rising(ball_mass, sleeve_mass, friction, high_height, g)
    hint: Friction holds a rising sleeve down, as if its load were heavier.
    mistakes:
      - equals: governors.porter_speed(ball_mass, sleeve_mass, high_height, g)
        say: You have left friction out. It lets the speed climb further before the sleeve follows.
      - equals: governors.porter_speed_falling(ball_mass, sleeve_mass, friction, high_height, g)
        say: The sleeve is rising, so friction acts downwards and adds to its weight.
  maximum_speed:
    ask: Speed at which the rising sleeve reaches its top stop
    symbol: N_2
    unit: rpm
    equals: high_omega
    plausible: [120, 230]
    skill: governor-loaded
    hint: Turn radians a second into revolutions a minute.
  speed_range:
    ask: Whole range of speed, with friction
    symbol: '\Delta N'
    unit: rpm
    equals: maximum_speed - minimum_speed
    tolerance: 0.03
    skill: governor-performance
    hint: The range runs from the lowest speed that you have found to the highest.
