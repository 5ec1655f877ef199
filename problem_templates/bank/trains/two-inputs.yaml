format: 1
title: A planetary train with two inputs
level: 3

hidden:
  planet_teeth: {from: 18, to: 28, step: 1}

given:
  sun_teeth:     {symbol: T_S, from: 24, to: 36, step: 1}
  annulus_teeth: {symbol: T_A, equals: sun_teeth + 2 * planet_teeth, step: 1}
  arm_speed:     {symbol: 'N_{\text{arm}}', unit: rpm, from: 1200, to: 2300, step: 100}
  annulus_speed: {symbol: N_A, unit: rpm, from: 600, to: 4400, step: 100}

require:
  - abs(sun_speed) >= 0.6 * arm_speed
  - abs(annulus_speed - arm_speed) >= 300 * unit("rpm")

statement: |
  A hybrid car splits its power with a planetary train. The engine turns the planets' arm at {{arm_speed}}.
  The annulus, of {{annulus_teeth}} teeth, is geared to the road wheels and turns the same way at
  {{annulus_speed}}. The sun, of {{sun_teeth}} teeth, is coupled to a generator. Give its speed as positive
  if it turns the same way as the engine, and as negative if not.

figure:
  kind: planetary_train
  held: neither
  sun_teeth: sun_teeth
  planet_teeth: (annulus_teeth - sun_teeth) / 2
  annulus_teeth: annulus_teeth
  annulus_speed: annulus_speed
  arm_speed: arm_speed
  sun_speed: sun_speed

steps:
  relative_speed:
    title: Speed of the sun as seen from the arm
    symbol: x
    unit: rpm
    equals: (arm_speed - annulus_speed) * annulus_teeth / sun_teeth
    hint: Find the speed of the annulus as seen from the arm. From there the planets are idlers, and the sun turns the other way.
    mistakes:
      - equals: (annulus_speed - arm_speed) * annulus_teeth / sun_teeth
        say: Seen from the arm, the sun and the annulus turn opposite ways.
      - equals: (arm_speed - annulus_speed) * sun_teeth / annulus_teeth
        say: The ratio is upside down. Seen from the arm, the small sun turns faster than the annulus.
  sun_speed:
    ask: Speed of the generator, with its sign
    symbol: N_S
    unit: rpm
    equals: relative_speed + arm_speed
    plausible: [-6500, 6500]
    tolerance: 0.03
    skill: train-planetary
    hint: Go back from the arm's point of view to the frame's.
    mistakes:
      - equals: relative_speed
        say: That is the sun's speed relative to the arm. Add the arm's speed.
