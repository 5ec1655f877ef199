format: 1
title: Sun driving, annulus held
level: 3

given:
  sun_teeth:    {symbol: T_S, from: 18, to: 36, step: 1}
  planet_teeth: {symbol: T_P, from: 18, to: 38, step: 1}
  sun_speed:    {symbol: N_S, unit: rpm, from: 500, to: 1100, step: 10}

require:
  - abs(sun_teeth - planet_teeth) >= 2

statement: |
  In the hub of an excavator's track, a motor turns a sun gear of {{sun_teeth}} teeth at {{sun_speed}}. The sun
  meshes with planets of {{planet_teeth}} teeth, which are carried on an arm and also mesh with an annulus.
  The annulus is held still, and all the gears have the same module. Give speeds relative to the frame,
  positive in the sun's direction and negative against it.

figure:
  kind: planetary_train
  sun_teeth: sun_teeth
  planet_teeth: planet_teeth
  annulus_teeth: annulus_teeth
  sun_speed: sun_speed
  arm_speed: arm_speed
  planet_speed: planet_speed

steps:
  annulus_teeth:
    ask: Number of teeth on the annulus
    symbol: T_A
    kind: count
    equals: trains.annulus_teeth(sun_teeth, planet_teeth)
    skill: train-planetary
    hint: Go across the annulus along a diameter, and see which gears you cross. Teeth are in proportion to diameters.
    mistakes:
      - equals: sun_teeth + planet_teeth
        say: A diameter of the annulus crosses a planet on each side of the sun.
  arm_speed:
    ask: Speed of the arm, with its sign
    symbol: 'N_{\text{arm}}'
    unit: rpm
    equals: trains.arm_speed_with_one_held(sun_speed, sun_teeth, annulus_teeth)
    tolerance: 0.02
    skill: train-planetary
    hint: Hold the arm and turn the sun, then add the same turns to everything so that the annulus ends up still.
    mistakes:
      - equals: sun_speed * sun_teeth / annulus_teeth
        say: That is the ratio of sun to annulus with the arm held. Here the arm moves.
      - equals: sun_speed * sun_teeth / (sun_teeth - annulus_teeth)
        say: With the arm held, the annulus turns against the sun. Check the signs in your table.
      - equals: trains.arm_speed_with_one_held(sun_speed, annulus_teeth, sun_teeth)
        say: That would be right with the annulus driving and the sun held.
  planet_speed:
    ask: Speed of a planet, with its sign
    symbol: N_P
    unit: rpm
    equals: trains.planet_speed(arm_speed, sun_speed, sun_teeth, planet_teeth)
    also:
      - arm_speed * (1 - annulus_teeth / planet_teeth)
    tolerance: 0.02
    skill: train-tabular
    hint: Seen from the arm, the sun and a planet are an ordinary pair. Add the arm's speed back afterwards.
    mistakes:
      - equals: -(sun_speed - arm_speed) * sun_teeth / planet_teeth
        say: That is the planet's speed on its pin, relative to the arm. Add the arm's speed.
      - equals: trains.meshed_speed(sun_speed, sun_teeth, planet_teeth)
        say: That would be right only if the arm stood still.
      - equals: arm_speed + (sun_speed - arm_speed) * sun_teeth / planet_teeth
        say: Seen from the arm, a planet turns against the sun.
