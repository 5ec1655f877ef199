format: 1
title: Torsion of a shaft

given:
  diameter: {symbol: d, unit: mm, from: 38, to: 62, step: 2}
  power: {symbol: P, unit: kW, from: 24, to: 36, step: 2}
  speed: {symbol: N, unit: rpm, from: 240, to: 360, step: 20}

statement: A solid shaft {{diameter}} in diameter carries {{power}} at {{speed}}.

steps:
  torque:
    ask: Torque
    symbol: T
    unit: N*m
    equals: power / speed
    hint: Power is torque times angular speed.
  shear_stress:
    ask: Greatest shear stress
    symbol: \tau
    unit: MPa
    equals: 16 * torque / (pi * diameter^3)
    hint: The stress is greatest at the surface. Divide the torque by the polar section modulus.
    mistakes:
      - equals: 2 * torque / (pi * diameter^3)
        say: That form of the equation takes the radius, not the diameter.
