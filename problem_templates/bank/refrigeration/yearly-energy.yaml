format: 1
title: Yearly energy from an efficiency rating
level: 2

given:
  capacity:      {symbol: Q_e, unit: kW, choices: [2.6, 3.5, 4.2, 5.2, 6.3, 7.1]}
  running_time:  {symbol: t, unit: h, from: 600, to: 1800, step: 50}
  basic_rating:  {symbol: S_1, from: 3.1, to: 3.9, step: 0.1}
  better_rating: {symbol: S_2, from: 5.4, to: 6.8, step: 0.1}

statement: |
  A shop is choosing between two air conditioners, each with a cooling capacity of {{capacity}}. Their labels give
  seasonal energy efficiency ratios of {{basic_rating}} and {{better_rating}}, in kWh of heat removed for each kWh of
  electricity. A year's cooling is equal to {{running_time}} at full capacity.

steps:
  basic_energy:
    ask: Electricity that the less efficient unit uses in a year
    symbol: E_1
    unit: kWh
    equals: refrigeration.seasonal_energy(capacity, running_time, basic_rating)
    skill: refrigeration-rating
    hint: Find the heat removed in a year. The rating says how much of it each unit of electricity removes.
    mistakes:
      - equals: capacity * running_time
        say: That is the heat removed. The capacity is not the electrical power.
      - equals: capacity * running_time * basic_rating
        say: A higher rating means less electricity, so divide by it.
      - equals: capacity * running_time / better_rating
        say: That is for the higher rating, which belongs to the more efficient unit.
  better_energy:
    title: Electricity that the more efficient unit uses
    symbol: E_2
    unit: kWh
    equals: refrigeration.seasonal_energy(capacity, running_time, better_rating)
    also:
      - basic_energy * basic_rating / better_rating
    hint: It removes the same heat, at its own rating.
  saving:
    ask: Electricity saved in a year by choosing the more efficient unit
    symbol: '\Delta E'
    unit: kWh
    equals: basic_energy - better_energy
    tolerance: 0.03
    skill: refrigeration-rating
    hint: Compare what the two units use.
    mistakes:
      - equals: capacity * running_time / (better_rating - basic_rating)
        say: Ratings cannot be subtracted like that. Work out each unit's electricity first.
      - equals: basic_energy * (better_rating / basic_rating - 1)
        say: Electricity goes with one over the rating, so it does not fall by the share that the rating rises.
