format: 1
title: Power from a belt's initial tension
level: 3

given:
  initial_tension: {symbol: T_0, unit: N, from: 800, to: 3500, step: 50}
  lap_angle:       {symbol: '\theta', unit: deg, from: 140, to: 180, step: 5}
  friction:        {symbol: '\mu', from: 0.20, to: 0.35, step: 0.01}
  belt_speed:      {symbol: v, unit: m/s, from: 5, to: 18, step: 0.5}

statement: |
  A flat belt is fitted with a tension of {{initial_tension}} in each run while the drive is at rest. In service it
  runs at {{belt_speed}} and laps the smaller pulley by {{lap_angle}}, with a coefficient of friction
  of {{friction}}. The load is raised until the belt is about to slip. Neglect centrifugal tension.

figure:
  kind: belt_wrap
  lap_angle: lap_angle
  friction: friction
  initial_tension: initial_tension
  belt_speed: belt_speed
  tight_tension: tight_tension
  slack_tension: slack_tension

steps:
  ratio:
    title: Ratio of the tensions
    symbol: k
    equals: belts.tension_ratio(friction, lap_angle)
    hint: At the point of slipping, friction and lap fix the ratio of the tensions. Take the angle in radians.
  slack_tension:
    ask: Tension in the slack side
    symbol: T_2
    unit: N
    equals: belts.slack_from_initial_tension(initial_tension, ratio)
    tolerance: 0.015
    skill: belt-initial-tension
    hint: One run gains what the other loses, so the initial tension is their mean.
    mistakes:
      - equals: initial_tension / (ratio + 1)
        say: The initial tension is the mean of the two tensions, not their sum.
      - equals: initial_tension / ratio
        say: Under load, the tight side carries more than the initial tension.
  tight_tension:
    ask: Tension in the tight side
    symbol: T_1
    unit: N
    equals: ratio * slack_tension
    also:
      - 2 * initial_tension - slack_tension
    skill: belt-initial-tension
    hint: Use either the ratio or the mean.
  power:
    ask: Power carried
    symbol: P
    unit: kW
    equals: belts.power(tight_tension, slack_tension, belt_speed)
    plausible: [2, 50]
    tolerance: 0.025
    skill: belt-power
    hint: Only the difference of the tensions turns the pulley.
    mistakes:
      - equals: tight_tension * belt_speed
        say: The slack side pulls back on the pulley, so not all of the tight tension does work.
      - equals: (tight_tension + slack_tension) * belt_speed
        say: The two sides turn the pulley in opposite senses, so they do not add.
