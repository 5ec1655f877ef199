format: 1
title: A heat balance sheet
level: 4

constants:
  water_specific_heat: {symbol: c_w, unit: kJ/(kg*K), value: 4.2}
  gas_specific_heat:   {symbol: c_g, unit: kJ/(kg*K), value: 1.1}
  steam_specific_heat: {symbol: c_s, unit: kJ/(kg*K), value: 2.0}
  latent_heat:         {symbol: 'h_{fg}', unit: kJ/kg, value: 2520}

hidden:
  true_thermal:   {from: 0.27, to: 0.33, step: 0.001}
  true_air_ratio: {from: 20, to: 26, step: 0.1}
  water_share:    {from: 0.2, to: 0.25, step: 0.001}

given:
  brake_power:         {symbol: P_b, unit: kW, from: 60, to: 300, step: 5}
  fuel_rate:
    symbol: '\dot m_f'
    unit: kg/h
    equals: brake_power / (true_thermal * calorific_value)
    step: 1.8
  calorific_value:     {symbol: '\mathrm{CV}', unit: kJ/kg, from: 44000, to: 45800, step: 100}
  hydrogen_fraction:   {symbol: H, unit: '%', from: 12, to: 14, step: 0.5}
  air_rate:            {symbol: '\dot m_a', unit: kg/min, equals: fuel_rate * true_air_ratio, step: 0.1}
  water_rate:
    symbol: '\dot m_w'
    unit: kg/min
    equals: water_share * fuel_rate * calorific_value / (water_specific_heat * water_rise)
    step: 1
  water_rise:          {symbol: '\Delta T_w', unit: K, from: 25, to: 45, step: 1}
  exhaust_temperature: {symbol: T_e, unit: degC, from: 320, to: 420, step: 5}
  room_temperature:    {symbol: T_0, unit: degC, from: 15, to: 30, step: 1}

require:
  - 0.18 <= heat_unaccounted / heat_supplied <= 0.25

statement: |
  Draw up a heat balance, above room temperature, for a diesel engine from this trial.

  | Reading | Value |
  | --- | --- |
  | Brake power | {{brake_power}} |
  | Fuel flow | {{fuel_rate}} |
  | Higher calorific value | {{calorific_value}} |
  | Hydrogen in the fuel, by mass | {{hydrogen_fraction}} |
  | Air flow | {{air_rate}} |
  | Jacket water flow | {{water_rate}} |
  | Its rise in temperature | {{water_rise}} |
  | Exhaust temperature | {{exhaust_temperature}} |
  | Room temperature | {{room_temperature}} |

  Each kilogram of hydrogen burns to 9 kg of steam, and the rest of the exhaust is dry gas. The steam carries
  away a latent heat of {{latent_heat}}, plus the heat to warm it, as steam, from room to exhaust temperature.
  The specific heats are {{water_specific_heat}} for water, {{gas_specific_heat}} for dry gas and
  {{steam_specific_heat}} for steam. Whatever is not brake power, or in the water, dry gas or steam, is
  unaccounted for.

keep_figures: 4

figure:
  kind: heat_flow_bands
  supplied: heat_supplied
  brake_power: brake_power
  water: heat_to_water
  dry_gas: heat_to_dry_gas
  steam: heat_to_steam
  unaccounted: heat_unaccounted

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
  steam_rate:
    title: Flow of steam
    symbol: '\dot m_s'
    unit: kg/min
    equals: 9 * hydrogen_fraction * fuel_per_minute
    hint: Find the hydrogen that is burnt in a minute, and the steam that it makes.
    mistakes:
      - equals: hydrogen_fraction * fuel_per_minute
        say: That is the mass of the hydrogen. It makes nine times as much steam.
  dry_gas_rate:
    title: Flow of dry gas
    symbol: '\dot m_g'
    unit: kg/min
    equals: air_rate + fuel_per_minute - steam_rate
    hint: All the air and fuel leave in the exhaust, and part of that is steam.
    mistakes:
      - equals: air_rate + fuel_per_minute
        say: The steam is counted separately, so take it out of the exhaust.
      - equals: air_rate - steam_rate
        say: The fuel's mass leaves in the exhaust too.
  exhaust_rise:
    title: Exhaust temperature above the room
    symbol: '\Delta T_e'
    unit: K
    equals: exhaust_temperature - room_temperature
    hint: The balance counts heat above room temperature.
    mistakes:
      - equals: exhaust_temperature - 273.15 * unit("K")
        say: Measure the heat from room temperature, not from 0 °C.
  heat_to_dry_gas:
    ask: Heat to the dry exhaust gas
    symbol: '\dot Q_g'
    unit: kJ/min
    equals: engines.heat_carried(dry_gas_rate, gas_specific_heat, exhaust_rise)
    tolerance: 0.015
    skill: engine-heat-balance
    hint: Treat the dry gas as one more stream that has been warmed.
  heat_to_steam:
    ask: Heat to the steam in the exhaust
    symbol: '\dot Q_s'
    unit: kJ/min
    equals: steam_rate * (latent_heat + steam_specific_heat * exhaust_rise)
    skill: engine-heat-balance
    hint: Each kilogram carries its latent heat and the heat that warmed it.
    mistakes:
      - equals: steam_rate * steam_specific_heat * exhaust_rise
        say: Most of the steam's heat is its latent heat.
      - equals: steam_rate * latent_heat
        say: The steam is also hotter than the room.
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
    equals: heat_supplied - heat_to_work - heat_to_water - heat_to_dry_gas - heat_to_steam
    tolerance: 0.03
    skill: engine-heat-balance
    hint: Take everything that was measured from the heat supplied.
    mistakes:
      - equals: heat_supplied - heat_to_water - heat_to_dry_gas - heat_to_steam
        say: The brake power also comes out of the fuel's heat.
