format: 1
title: Torques in an epicyclic reducer
level: 4

hidden:
  planet_teeth: {from: 20, to: 38, step: 1}

given:
  power:         {symbol: P, unit: kW, choices: [3, 4, 5.5, 7.5, 11, 15, 18.5, 22]}
  sun_speed:     {symbol: N_S, unit: rpm, choices: [580, 720, 960]}
  sun_teeth:     {symbol: T_S, from: 18, to: 30, step: 1}
  annulus_teeth: {symbol: T_A, equals: sun_teeth + 2 * planet_teeth, step: 1}
  efficiency:    {symbol: '\eta', unit: '%', from: 92, to: 97, step: 1}

statement: |
  A motor delivers {{power}} at {{sun_speed}} to the sun gear of an epicyclic reducer. The sun has
  {{sun_teeth}} teeth. Its planets mesh with an annulus of {{annulus_teeth}} teeth, which is bolted to the
  casing, and their arm drives a crusher at a steady speed. The reducer's efficiency is {{efficiency}}.
  Give each torque as a positive number.

figure:
  kind: planetary_train
  sun_teeth: sun_teeth
  planet_teeth: (annulus_teeth - sun_teeth) / 2
  annulus_teeth: annulus_teeth
  sun_speed: sun_speed
  arm_speed: arm_speed
  power: power
  efficiency: efficiency

steps:
  arm_speed:
    ask: Speed of the arm
    symbol: 'N_{\text{arm}}'
    unit: rpm
    equals: trains.arm_speed_with_one_held(sun_speed, sun_teeth, annulus_teeth)
    skill: train-planetary
    hint: Hold the arm and turn the sun, then add the same turns to everything so that the annulus ends up still.
    mistakes:
      - equals: sun_speed * sun_teeth / annulus_teeth
        say: That is the ratio of sun to annulus with the arm held. Here the arm moves.
  input_torque:
    ask: Torque on the sun
    symbol: M_i
    unit: N*m
    equals: power / sun_speed
    skill: train-torque
    hint: Power is torque times angular speed, in radians a second.
  output_torque:
    ask: Torque that the arm delivers
    symbol: M_o
    unit: N*m
    equals: trains.output_torque(efficiency, input_torque, sun_speed, arm_speed)
    also:
      - efficiency * power / arm_speed
    skill: train-torque
    hint: The annulus does no work, so all the power that is not lost leaves through the arm.
    mistakes:
      - equals: input_torque * sun_speed / arm_speed
        say: That ignores the losses in the reducer.
      - equals: input_torque * sun_speed / (efficiency * arm_speed)
        say: Losses make the output smaller, so multiply by the efficiency.
  holding_torque:
    ask: Torque needed to hold the casing and annulus still
    symbol: M_h
    unit: N*m
    equals: trains.holding_torque(output_torque, input_torque)
    tolerance: 0.015
    skill: train-torque
    hint: The three outside torques on the reducer balance. The load's torque opposes the arm's motion.
    mistakes:
      - equals: output_torque + input_torque
        say: Sun and arm turn the same way, so the motor's torque and the load's oppose each other.
      - equals: output_torque
        say: The motor's torque already balances part of the load's.
