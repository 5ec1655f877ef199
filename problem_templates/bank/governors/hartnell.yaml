format: 1
title: Spring of a Hartnell governor
level: 3

hidden:
  travel: {unit: mm, from: 40, to: 55, step: 5}
  spread: {unit: rpm, from: 20, to: 36, step: 2}

given:
  ball_mass:      {symbol: m, unit: kg, from: 1.2, to: 3, step: 0.1}
  ball_arm:       {symbol: x, unit: mm, from: 100, to: 140, step: 5}
  sleeve_arm:     {symbol: y, unit: mm, from: 60, to: 85, step: 5}
  minimum_radius: {symbol: r_1, unit: mm, from: 80, to: 110, step: 5}
  maximum_radius: {symbol: r_2, unit: mm, equals: minimum_radius + travel, step: 5}
  minimum_speed:  {symbol: N_1, unit: rpm, from: 260, to: 400, step: 10}
  maximum_speed:  {symbol: N_2, unit: rpm, equals: minimum_speed + spread, step: 1}

require:
  - minimum_radius >= sleeve_arm + 10 * unit("mm")

statement: |
  A Hartnell governor has two balls of {{ball_mass}} each, on bell cranks whose ball arms are {{ball_arm}} long and
  whose sleeve arms are {{sleeve_arm}}. The balls are to circle at a radius of {{minimum_radius}} at
  {{minimum_speed}}, and at {{maximum_radius}} at {{maximum_speed}}. Neglect friction, the tilt of the arms, the
  weight of the balls and the mass of the sleeve.

figure:
  kind: hartnell_governor
  ball_mass: ball_mass
  ball_arm: ball_arm
  sleeve_arm: sleeve_arm
  minimum_radius: minimum_radius
  maximum_radius: maximum_radius
  minimum_speed: minimum_speed
  maximum_speed: maximum_speed

steps:
  lift:
    ask: Lift of the sleeve between the two speeds
    symbol: z
    unit: mm
    equals: governors.hartnell_lift(minimum_radius, maximum_radius, ball_arm, sleeve_arm)
    skill: governor-spring
    hint: Both arms of a bell crank turn through the same angle.
    mistakes:
      - equals: (maximum_radius - minimum_radius) * ball_arm / sleeve_arm
        say: The sleeve is on the shorter arm, so it moves less than the balls do.
  low_omega:
    title: Lower angular speed
    symbol: '\omega_1'
    unit: rad/s
    equals: minimum_speed
    hint: One revolution is $2\pi$ radians, and a minute is 60 seconds.
  high_omega:
    title: Higher angular speed
    symbol: '\omega_2'
    unit: rad/s
    equals: maximum_speed
    hint: Convert the second speed in the same way.
  low_force:
    title: Centrifugal force of a ball at the lower speed
    symbol: F_1
    unit: N
    equals: governors.centrifugal_force(ball_mass, minimum_radius, low_omega)
    hint: The lower speed goes with the smaller radius.
  high_force:
    title: Centrifugal force of a ball at the higher speed
    symbol: F_2
    unit: N
    equals: governors.centrifugal_force(ball_mass, maximum_radius, high_omega)
    hint: Both the speed and the radius have grown.
    mistakes:
      - equals: governors.centrifugal_force(ball_mass, minimum_radius, high_omega)
        say: At the higher speed the balls are at the larger radius.
  extra_force:
    title: Increase in the spring's force
    symbol: '\Delta S'
    unit: N
    equals: governors.hartnell_sleeve_force(high_force - low_force, ball_arm, sleeve_arm)
    hint: Take moments about a fulcrum. Each bell crank carries half of the spring's force.
    mistakes:
      - equals: (high_force - low_force) * ball_arm / sleeve_arm
        say: That is one ball's share. Two bell cranks push on the sleeve.
      - equals: 2 * (high_force - low_force) * sleeve_arm / ball_arm
        say: The sleeve is on the shorter arm, so its force is the greater.
  spring_stiffness:
    ask: Stiffness of the spring
    symbol: k
    unit: N/mm
    equals: extra_force / lift
    also:
      - 2 * (high_force - low_force) / (maximum_radius - minimum_radius) * (ball_arm / sleeve_arm)^2
    plausible: [6, 50]
    tolerance: 0.03
    skill: governor-spring
    hint: Stiffness is the change of force over the change of length.
    mistakes:
      - equals: extra_force / (maximum_radius - minimum_radius)
        say: The spring is compressed by the sleeve's lift, not by the balls' travel.
