format: 1
title: A Morse test
level: 3

hidden:
  share_1:         {from: 0.242, to: 0.258, step: 0.001}
  share_2:         {from: 0.242, to: 0.258, step: 0.001}
  share_3:         {from: 0.242, to: 0.258, step: 0.001}
  share_4:         {from: 0.242, to: 0.258, step: 0.001}
  true_mechanical: {from: 0.75, to: 0.86, step: 0.001}
  true_thermal:    {from: 0.29, to: 0.36, step: 0.001}

given:
  brake_power:     {symbol: P_b, unit: kW, from: 14, to: 24.9, step: 0.1}
  power_without_1: {symbol: B_1, unit: kW, equals: brake_power * (1 - share_1 / true_mechanical), step: 0.1}
  power_without_2: {symbol: B_2, unit: kW, equals: brake_power * (1 - share_2 / true_mechanical), step: 0.1}
  power_without_3: {symbol: B_3, unit: kW, equals: brake_power * (1 - share_3 / true_mechanical), step: 0.1}
  power_without_4: {symbol: B_4, unit: kW, equals: brake_power * (1 - share_4 / true_mechanical), step: 0.1}
  fuel_rate:
    symbol: '\dot m_f'
    unit: kg/h
    equals: brake_power / (true_mechanical * true_thermal * calorific_value)
    step: 0.1
  calorific_value: {symbol: '\mathrm{CV}', unit: kJ/kg, from: 42500, to: 44500, step: 100}

statement: |
  With all four cylinders firing, a petrol engine gives a brake power of {{brake_power}} and burns
  {{fuel_rate}} of fuel, whose calorific value is {{calorific_value}}. Each cylinder's spark is then cut in
  turn. The throttle is left alone, and the load is eased until the speed is the same as before. Take the
  friction power to be the same throughout.

  | Cylinder cut out | Brake power |
  | --- | --- |
  | 1 | {{power_without_1}} |
  | 2 | {{power_without_2}} |
  | 3 | {{power_without_3}} |
  | 4 | {{power_without_4}} |

figure:
  kind: morse_test
  brake_power: brake_power
  power_without_1: power_without_1

steps:
  cylinder_1:
    title: Indicated power of cylinder 1
    symbol: I_1
    unit: kW
    equals: brake_power - power_without_1
    hint: Friction is unchanged, so the fall in brake power is the idle cylinder's indicated power.
  cylinder_2:
    title: Indicated power of cylinder 2
    symbol: I_2
    unit: kW
    equals: brake_power - power_without_2
    hint: Find the fall in brake power when cylinder 2 is cut out.
  cylinder_3:
    title: Indicated power of cylinder 3
    symbol: I_3
    unit: kW
    equals: brake_power - power_without_3
    hint: Find the fall in brake power when cylinder 3 is cut out.
  cylinder_4:
    title: Indicated power of cylinder 4
    symbol: I_4
    unit: kW
    equals: brake_power - power_without_4
    hint: Find the fall in brake power when cylinder 4 is cut out.
  indicated_power:
    ask: Indicated power of the engine
    symbol: P_i
    unit: kW
    equals: cylinder_1 + cylinder_2 + cylinder_3 + cylinder_4
    skill: engine-friction-power
    hint: Add up the four cylinders.
    mistakes:
      - equals: power_without_1 + power_without_2 + power_without_3 + power_without_4
        say: Each reading is what the other three cylinders deliver. A cylinder's own power is the fall in the reading.
  friction_power:
    ask: Friction power
    symbol: P_f
    unit: kW
    equals: indicated_power - brake_power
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
  indicated_thermal_efficiency:
    ask: Indicated thermal efficiency
    symbol: '\eta_i'
    unit: '%'
    equals: engines.thermal_efficiency(indicated_power, heat_supplied)
    also:
      - brake_power / (mechanical_efficiency * heat_supplied)
    plausible: [27, 38]
    skill: engine-thermal-efficiency
    hint: What share of the fuel's heat is given to the pistons as work?
    mistakes:
      - equals: brake_power / heat_supplied
        say: That is the brake thermal efficiency. Use the power given to the pistons.
