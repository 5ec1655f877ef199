format: 1
title: Speed range of a Porter governor
level: 3

constants:
  g: {symbol: g, unit: m/s^2, value: 9.81}

hidden:
  inner_share: {from: 0.3, to: 0.4, step: 0.01}
  outer_share: {from: 0.82, to: 0.86, step: 0.01}

given:
  arm_length:     {symbol: l, unit: mm, from: 200, to: 360, step: 10}
  ball_mass:      {symbol: m, unit: kg, from: 1.5, to: 2.2, step: 0.1}
  sleeve_mass:    {symbol: M, unit: kg, from: 24, to: 40, step: 1}
  minimum_radius: {symbol: r_1, unit: mm, equals: inner_share * arm_length, step: 5}
  maximum_radius: {symbol: r_2, unit: mm, equals: outer_share * arm_length, step: 5}

statement: |
  A Porter governor's four arms are each {{arm_length}} long and pivoted on the axis. Each ball has a mass of
  {{ball_mass}}, and the sleeve with its load has {{sleeve_mass}}. The balls circle at a radius of
  {{minimum_radius}} when the sleeve begins to lift, and {{maximum_radius}} at full lift. Neglect friction, and
  take $g$ as {{g}}. Sensitiveness is the range of speed divided by the mean of the two speeds.

keep_figures: 4

figure:
  kind: loaded_governor
  arm_length: arm_length
  ball_mass: ball_mass
  sleeve_mass: sleeve_mass
  minimum_radius: minimum_radius
  maximum_radius: maximum_radius

steps:
  low_height:
    title: Height at the smaller radius
    symbol: h_1
    unit: mm
    equals: governors.height(arm_length, minimum_radius)
    hint: The arm, the radius and the height make a right-angled triangle.
    mistakes:
      - equals: arm_length
        say: The height is measured along the axis, so it is less than the arm's length.
  low_omega:
    title: Angular speed at the smaller radius
    symbol: '\omega_1'
    unit: rad/s
    equals: governors.porter_speed(ball_mass, sleeve_mass, low_height, g)
    hint: With equal arms, the load multiplies a Watt governor's $\omega^2$ by $(m + M)/m$.
    mistakes:
      - equals: sqrt(g / low_height)
        say: That is a Watt governor's speed. The load on the sleeve raises it.
      - equals: governors.porter_speed(ball_mass, sleeve_mass / 2, low_height, g)
        say: Each side carries half the load, but the sleeve moves twice as far as the balls rise, so the whole of $M$ counts.
      - equals: governors.porter_speed(2 * ball_mass, sleeve_mass, low_height, g)
        say: In this formula $m$ is the mass of one ball.
  minimum_speed:
    ask: Speed at which the sleeve begins to lift
    symbol: N_1
    unit: rpm
    equals: low_omega
    plausible: [220, 320]
    skill: governor-loaded
    hint: Turn radians a second into revolutions a minute.
  high_height:
    title: Height at the larger radius
    symbol: h_2
    unit: mm
    equals: governors.height(arm_length, maximum_radius)
    hint: Use the same triangle with the larger radius.
  high_omega:
    title: Angular speed at the larger radius
    symbol: '\omega_2'
    unit: rad/s
    equals: governors.porter_speed(ball_mass, sleeve_mass, high_height, g)
    hint: Only the height has changed.
    mistakes:
      - equals: sqrt(g / high_height)
        say: That is a Watt governor's speed. The load on the sleeve raises it.
      - equals: governors.porter_speed(ball_mass, sleeve_mass / 2, high_height, g)
        say: Each side carries half the load, but the sleeve moves twice as far as the balls rise, so the whole of $M$ counts.
  maximum_speed:
    ask: Speed at full lift
    symbol: N_2
    unit: rpm
    equals: high_omega
    also:
      - minimum_speed * sqrt(low_height / high_height)
    skill: governor-loaded
    hint: Turn radians a second into revolutions a minute.
  sensitiveness:
    ask: Sensitiveness
    symbol: '\sigma'
    unit: '%'
    equals: governors.sensitiveness(minimum_speed, maximum_speed)
    tolerance: 0.03
    skill: governor-performance
    hint: The mean speed lies half-way between the two that you have found.
    mistakes:
      - equals: (maximum_speed - minimum_speed) / minimum_speed
        say: Divide by the mean speed, not the lowest.
      - equals: (maximum_speed - minimum_speed) / (maximum_speed + minimum_speed)
        say: The mean speed is half the sum of the two speeds.
