format: 1
title: A full-load trial
level: 4

hidden:
  shape:           {from: 1.2, to: 1.5, step: 0.01}
  true_mechanical: {from: 0.7, to: 0.76, step: 0.001}
  true_thermal:    {from: 0.34, to: 0.42, step: 0.001}

given:
  bore:            {symbol: D, unit: mm, from: 130, to: 200, step: 5}
  stroke:          {symbol: L, unit: mm, equals: bore * shape, step: 10}
  speed:           {symbol: N, unit: rpm, from: 300, to: 500, step: 10}
  imep:            {symbol: p_i, unit: bar, from: 6, to: 8, step: 0.1}
  load:
    symbol: W
    unit: N
    equals: spring_balance + true_mechanical * imep * bore^2 * stroke / (8 * drum_diameter)
    step: 5
  spring_balance:  {symbol: S, unit: N, from: 30, to: 70, step: 5}
  drum_diameter:   {symbol: D_b, unit: m, from: 0.9, to: 1.4, step: 0.05}
  fuel_rate:
    symbol: '\dot m_f'
    unit: kg/h
    equals: imep * bore^2 * stroke * speed / (16 * true_thermal * calorific_value)
    step: 0.05
  calorific_value: {symbol: '\mathrm{CV}', unit: kJ/kg, from: 42000, to: 44000, step: 100}

require:
  - load >= 4 * spring_balance

statement: |
  A single-cylinder four-stroke oil engine, with a bore of {{bore}} and a stroke of {{stroke}}, is tested at
  full load on a rope brake. The brake's effective diameter, to the middle of the rope, is {{drum_diameter}}.

  | Reading | Value |
  | --- | --- |
  | Speed | {{speed}} |
  | Indicated mean effective pressure | {{imep}} |
  | Dead load | {{load}} |
  | Spring balance | {{spring_balance}} |
  | Fuel flow | {{fuel_rate}} |
  | Calorific value | {{calorific_value}} |

keep_figures: 4

figure:
  kind: rope_brake
  drum_diameter: drum_diameter
  load: load
  spring_balance: spring_balance
  speed: speed

steps:
  piston_area:
    title: Area of the piston
    symbol: A
    unit: m^2
    equals: pi * bore^2 / 4
    hint: The bore is the diameter of the piston. Work in metres.
    mistakes:
      - equals: pi * bore^2
        say: The bore is a diameter, not a radius.
  swept_volume:
    title: Swept volume
    symbol: V_s
    unit: m^3
    equals: piston_area * stroke
    hint: The piston sweeps its own area along one stroke.
  cycle_rate:
    title: Cycles a second
    symbol: n
    unit: 1/s
    equals: speed / unit("rpm") / 120 * unit("1/s")
    hint: A four-stroke cycle takes two revolutions.
    mistakes:
      - equals: speed / unit("rpm") / 60 * unit("1/s")
        say: A four-stroke engine completes a cycle in two revolutions, not in every one.
  indicated_power:
    ask: Indicated power
    symbol: P_i
    unit: kW
    equals: engines.indicated_power(imep, swept_volume, cycle_rate)
    skill: engine-indicated-power
    hint: The work of one cycle is the mean effective pressure times the swept volume.
  torque:
    title: Brake torque
    symbol: T
    unit: N*m
    equals: engines.brake_torque(load, spring_balance, drum_diameter / 2)
    hint: The net load acts at the brake's radius.
    mistakes:
      - equals: load * drum_diameter / 2
        say: The spring balance holds up part of the load, so take its reading off.
      - equals: (load - spring_balance) * drum_diameter
        say: The arm of the load is a radius, not a diameter.
  angular_speed:
    title: Angular speed
    symbol: '\omega'
    unit: rad/s
    equals: speed
    hint: One revolution is $2\pi$ radians, and a minute is 60 seconds.
  brake_power:
    ask: Brake power
    symbol: P_b
    unit: kW
    equals: engines.brake_power(torque, angular_speed)
    skill: engine-dynamometers
    hint: Power is torque times angular speed.
    mistakes:
      - equals: torque * angular_speed / (2 * pi)
        say: The torque works through $2\pi$ radians in each revolution.
  friction_power:
    ask: Friction power
    symbol: P_f
    unit: kW
    equals: indicated_power - brake_power
    tolerance: 0.03
    skill: engine-friction-power
    hint: Friction takes whatever the pistons receive and the shaft does not deliver.
  mechanical_efficiency:
    ask: Mechanical efficiency
    symbol: '\eta_m'
    unit: '%'
    equals: engines.mechanical_efficiency(brake_power, indicated_power)
    also:
      - 1 - friction_power / indicated_power
    plausible: [65, 92]
    skill: engine-friction-power
    hint: What share of the power given to the pistons reaches the shaft?
    mistakes:
      - equals: indicated_power / brake_power
        say: The ratio is upside down. The shaft cannot deliver more than the pistons receive.
  bsfc:
    ask: Brake specific fuel consumption
    symbol: '\mathrm{bsfc}'
    unit: kg/(kW*h)
    equals: engines.specific_consumption(fuel_rate, brake_power)
    skill: engine-thermal-efficiency
    hint: It is the fuel burnt in an hour for each kilowatt at the shaft.
    mistakes:
      - equals: fuel_rate / indicated_power
        say: That is based on the indicated power. Use the power at the shaft.
  fuel_per_second:
    title: Fuel burnt in a second
    symbol: '\dot m_s'
    unit: kg/s
    equals: fuel_rate / unit("kg/h") / 3600 * unit("kg/s")
    hint: An hour is 3600 seconds.
  heat_supplied:
    title: Heat supplied by the fuel
    symbol: '\dot Q'
    unit: kW
    equals: engines.heat_supplied(fuel_per_second, calorific_value)
    hint: A flow in kg/s times a calorific value in kJ/kg gives kilowatts.
  brake_thermal_efficiency:
    ask: Brake thermal efficiency
    symbol: '\eta_b'
    unit: '%'
    equals: engines.thermal_efficiency(brake_power, heat_supplied)
    also:
      - 1 / (bsfc * calorific_value)
    plausible: [22, 35]
    skill: engine-thermal-efficiency
    hint: What share of the fuel's heat reaches the shaft as work?
    mistakes:
      - equals: indicated_power / heat_supplied
        say: That is the indicated thermal efficiency. Use the power at the shaft.
  bmep:
    ask: Brake mean effective pressure
    symbol: p_b
    unit: bar
    equals: engines.mean_effective_pressure(brake_power, swept_volume, cycle_rate)
    also:
      - mechanical_efficiency * imep
    plausible: [4, 7]
    skill: engine-mean-pressure
    hint: Divide the brake work of one cycle by the swept volume.
