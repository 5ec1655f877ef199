format: 1
title: Heat balance with an exhaust calorimeter
level: 4

constants:
  water_specific_heat: {symbol: c_w, unit: kJ/(kg*K), value: 4.2}
  gas_specific_heat:   {symbol: c_g, unit: kJ/(kg*K), value: 1.0}

hidden:
  true_thermal: {from: 0.28, to: 0.34, step: 0.001}
  water_share:  {from: 0.22, to: 0.28, step: 0.001}
  gas_drop:     {unit: K, from: 300, to: 420, step: 1}

given:
  brake_power:            {symbol: P_b, unit: kW, from: 15, to: 27, step: 0.5}
  fuel_rate:
    symbol: '\dot m_f'
    unit: kg/h
    equals: brake_power / (true_thermal * calorific_value)
    step: 0.18
  calorific_value:        {symbol: '\mathrm{CV}', unit: kJ/kg, from: 42000, to: 44000, step: 100}
  water_rate:
    symbol: '\dot m_w'
    unit: kg/min
    equals: water_share * fuel_rate * calorific_value / (water_specific_heat * water_rise)
    step: 0.1
  water_rise:             {symbol: '\Delta T_w', unit: K, from: 35, to: 56, step: 1}
  calorimeter_rate:
    symbol: '\dot m_c'
    unit: kg/min
    equals: fuel_rate * (air_fuel_ratio + 1) * gas_specific_heat * gas_drop / (water_specific_heat * calorimeter_rise)
    step: 0.1
  calorimeter_rise:       {symbol: '\Delta T_c', unit: K, from: 25, to: 45, step: 1}
  gas_outlet_temperature: {symbol: T_g, unit: degC, from: 80, to: 130, step: 2}
  room_temperature:       {symbol: T_0, unit: degC, from: 15, to: 28, step: 1}
  air_fuel_ratio:         {symbol: '\mathrm{AFR}', from: 19, to: 26, step: 1}

require:
  - 0.18 <= heat_unaccounted / heat_supplied <= 0.25

statement: |
  A diesel engine's exhaust passes through a calorimeter, where a separate stream of water takes up most of
  its heat.

  | Reading | Value |
  | --- | --- |
  | Brake power | {{brake_power}} |
  | Fuel flow | {{fuel_rate}} |
  | Calorific value | {{calorific_value}} |
  | Air–fuel ratio, by mass | {{air_fuel_ratio}} |
  | Jacket water flow | {{water_rate}} |
  | Its rise in temperature | {{water_rise}} |
  | Calorimeter water flow | {{calorimeter_rate}} |
  | Its rise in temperature | {{calorimeter_rise}} |
  | Gas leaving the calorimeter | {{gas_outlet_temperature}} |
  | Room temperature | {{room_temperature}} |

  Draw up a heat balance above room temperature. The specific heats are {{water_specific_heat}} for water and
  {{gas_specific_heat}} for exhaust gas. Whatever is not brake power, or in the jacket water or the exhaust,
  is unaccounted for.

figure:
  kind: exhaust_calorimeter
  water_rate: water_rate
  water_rise: water_rise
  calorimeter_rate: calorimeter_rate
  calorimeter_rise: calorimeter_rise
  gas_outlet_temperature: gas_outlet_temperature
  fuel_rate: fuel_rate
  power: brake_power

steps:
  fuel_per_minute:
    title: Fuel burnt in a minute
    symbol: '\dot m_1'
    unit: kg/min
    equals: fuel_rate / unit("kg/h") / 60 * unit("kg/min")
    hint: The balance is drawn up for one minute.
  heat_supplied:
    ask: Heat supplied by the fuel
    symbol: '\dot Q'
    unit: kJ/min
    equals: engines.heat_supplied(fuel_per_minute, calorific_value)
    skill: engine-thermal-efficiency
    hint: Multiply the fuel burnt in a minute by its calorific value.
    mistakes:
      - equals: 60 * fuel_rate * calorific_value
        say: That is the heat supplied in an hour.
  heat_to_water:
    ask: Heat to the jacket water
    symbol: '\dot Q_w'
    unit: kJ/min
    equals: engines.heat_carried(water_rate, water_specific_heat, water_rise)
    skill: engine-heat-balance
    hint: Multiply the flow by the specific heat and the rise in temperature.
    mistakes:
      - equals: water_rate * water_specific_heat * (water_rise + 273.15 * unit("K"))
        say: A rise in temperature is the same in kelvin as in degrees Celsius. Do not add 273.
      - equals: water_specific_heat * (water_rate * water_rise + calorimeter_rate * calorimeter_rise)
        say: The calorimeter's water gets its heat from the exhaust, so it belongs on that line.
  heat_to_calorimeter:
    title: Heat to the calorimeter's water
    symbol: '\dot Q_c'
    unit: kJ/min
    equals: engines.heat_carried(calorimeter_rate, water_specific_heat, calorimeter_rise)
    hint: What this water gains, the exhaust has lost.
  gas_rate:
    title: Flow of exhaust gas
    symbol: '\dot m_g'
    unit: kg/min
    equals: fuel_per_minute * (air_fuel_ratio + 1)
    hint: All the air and all the fuel leave in the exhaust.
  heat_left_in_gas:
    title: Heat still in the gas as it leaves
    symbol: '\dot Q_g'
    unit: kJ/min
    equals: engines.heat_carried(gas_rate, gas_specific_heat, gas_outlet_temperature - room_temperature)
    hint: The gas leaves the calorimeter warmer than the room.
    mistakes:
      - equals: gas_rate * gas_specific_heat * (gas_outlet_temperature - 273.15 * unit("K"))
        say: Measure the heat from room temperature, not from 0 °C.
  heat_to_exhaust:
    ask: Heat in the exhaust as it leaves the engine
    symbol: '\dot Q_e'
    unit: kJ/min
    equals: heat_to_calorimeter + heat_left_in_gas
    tolerance: 0.015
    skill: engine-heat-balance
    hint: Part of the exhaust's heat goes to the calorimeter's water, and the gas keeps the rest.
    mistakes:
      - equals: heat_to_calorimeter
        say: The gas still holds some heat when it leaves the calorimeter.
      - equals: heat_left_in_gas
        say: The gas has already given most of its heat to the calorimeter's water.
  heat_to_work:
    title: Brake power, as heat a minute
    symbol: '\dot Q_b'
    unit: kJ/min
    equals: 60 * (brake_power / unit("kW")) * unit("kJ/min")
    hint: A kilowatt is a kilojoule every second.
    mistakes:
      - equals: brake_power / 60
        say: The brake power is in kJ/s, and the rest of the balance is in kJ/min.
  heat_unaccounted:
    ask: Heat unaccounted for
    symbol: '\dot Q_u'
    unit: kJ/min
    equals: heat_supplied - heat_to_work - heat_to_water - heat_to_exhaust
    tolerance: 0.03
    skill: engine-heat-balance
    hint: Take everything that was measured from the heat supplied.
    mistakes:
      - equals: heat_supplied - heat_to_water - heat_to_exhaust
        say: The brake power also comes out of the fuel's heat.
