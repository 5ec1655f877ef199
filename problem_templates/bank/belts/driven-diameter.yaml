format: 1
title: Sizing a driven pulley
level: 2

given:
  driver_speed:    {symbol: N_1, unit: rpm, from: 150, to: 500, step: 10}
  driven_speed:    {symbol: N_2, unit: rpm, from: 450, to: 1500, step: 25}
  driver_diameter: {symbol: d_1, unit: mm, from: 300, to: 600, step: 25}
  thickness:       {symbol: t, unit: mm, from: 6, to: 10, step: 1}
  slip:            {symbol: s, unit: '%', from: 3, to: 5, step: 0.5}

require:
  - 2 <= driven_speed / driver_speed <= 4
  - plain_diameter > 1.025 * diameter_with_thickness

statement: |
  A line shaft turning at {{driver_speed}} carries a pulley {{driver_diameter}} in diameter. A flat
  belt from it has to run a grinder's countershaft at {{driven_speed}}. The belt is {{thickness}}
  thick, and the total slip of the drive is {{slip}}. Size the driven pulley in three ways.

figure:
  kind: belt_drive
  left_diameter: driver_diameter
  right_diameter: diameter_with_slip
  left_speed: driver_speed
  right_speed: driven_speed
  thickness: thickness
  slip: slip

steps:
  plain_diameter:
    ask: Diameter, neglecting thickness and slip
    symbol: d_2'
    unit: mm
    equals: driver_diameter * driver_speed / driven_speed
    plausible: [145, 300]
    skill: belt-speed-ratio
    hint: Both rims move at the speed of the belt.
    mistakes:
      - equals: driver_diameter * driven_speed / driver_speed
        say: The faster shaft needs the smaller pulley.
  diameter_with_thickness:
    ask: Diameter, allowing for thickness only
    symbol: d_2''
    unit: mm
    equals: (driver_diameter + thickness) * driver_speed / driven_speed - thickness
    also:
      - (driver_diameter + thickness) * plain_diameter / driver_diameter - thickness
    tolerance: 0.015
    skill: belt-slip-creep
    hint: The belt's speed is that of its middle layer, half a thickness outside each rim.
    mistakes:
      - equals: (driver_diameter + thickness) * driver_speed / driven_speed
        say: That is the diameter to the middle of the belt. The pulley itself is smaller.
      - equals: (driver_diameter + 2 * thickness) * driver_speed / driven_speed - 2 * thickness
        say: The belt's middle layer lies half a thickness outside the rim on each side, not a whole one.
  diameter_with_slip:
    ask: Diameter, allowing for thickness and slip
    symbol: d_2
    unit: mm
    equals: (diameter_with_thickness + thickness) * (1 - slip) - thickness
    also:
      - (driver_diameter + thickness) * (1 - slip) * driver_speed / driven_speed - thickness
    tolerance: 0.015
    skill: belt-slip-creep
    hint: Slip slows the driven rim, so the pulley must shrink to keep its speed.
    mistakes:
      - equals: (diameter_with_thickness + thickness) * (1 + slip) - thickness
        say: Slip loses speed, so the driven pulley has to be smaller to make it up, not larger.
