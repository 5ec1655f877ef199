format: 1
title: A train with a compound planet
level: 4

given:
  sun_teeth: {symbol: T_S, from: 18, to: 30, step: 1}
  teeth_c:   {symbol: T_C, from: 32, to: 48, step: 1}
  teeth_b:   {symbol: T_B, from: 17, to: 24, step: 1}
  sun_speed: {symbol: N_S, unit: rpm, from: 700, to: 1000, step: 10}

statement: |
  A hoist's motor turns a sun gear of {{sun_teeth}} teeth at {{sun_speed}}. The sun meshes with planet C, of
  {{teeth_c}} teeth. Planet B, of {{teeth_b}} teeth, is fixed to C, and the two turn together on a pin of the
  output arm. B meshes with an annulus that is coaxial with the sun and held still. All the gears have the same
  module. Take the sun's direction as positive.

figure:
  kind: compound_planet_train
  sun_teeth: sun_teeth
  teeth_c: teeth_c
  teeth_b: teeth_b
  annulus_teeth: annulus_teeth
  sun_speed: sun_speed
  arm_speed: arm_speed

steps:
  annulus_teeth:
    ask: Number of teeth on the annulus
    symbol: T_A
    kind: count
    equals: sun_teeth + teeth_c + teeth_b
    skill: train-planetary
    hint: Go out from the centre to the annulus by way of the planets' pin, adding pitch radii.
    mistakes:
      - equals: trains.annulus_teeth(sun_teeth, teeth_c)
        say: It is B that touches the annulus, so the last stretch is the radius of B.
      - equals: trains.annulus_teeth(sun_teeth, teeth_b)
        say: It is C that touches the sun, so the radius of C sets where the pin is.
  train_value:
    title: Turns of the annulus for one of the sun, with the arm held
    symbol: e
    equals: -trains.two_stage_value(sun_teeth, teeth_c, teeth_b, annulus_teeth)
    hint: With the arm held it is a compound train, with one external mesh and one internal.
    mistakes:
      - equals: trains.two_stage_value(sun_teeth, teeth_c, teeth_b, annulus_teeth)
        say: Only the external mesh reverses the direction. B and the annulus turn the same way.
      - equals: -sun_teeth / annulus_teeth
        say: B and C are different sizes, so their teeth do not cancel as a single planet's would.
  arm_speed:
    ask: Speed of the arm
    symbol: 'N_{\text{arm}}'
    unit: rpm
    equals: train_value * sun_speed / (train_value - 1)
    tolerance: 0.015
    skill: train-tabular
    hint: Relative to the arm, the speeds of annulus and sun are in that ratio. The annulus's true speed is zero.
    mistakes:
      - equals: -train_value * sun_speed
        say: The ratio applies to speeds relative to the arm, so the arm's speed comes off the sun's too.
