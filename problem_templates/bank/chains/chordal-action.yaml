format: 1
title: Chordal speed variation
level: 3

given:
  teeth: {symbol: z, from: 6, to: 11, step: 1}
  pitch: {symbol: p, unit: mm, choices: [50, 63, 80, 100, 125, 160]}
  speed: {symbol: N, unit: rpm, from: 15, to: 45, step: 1}

statement: |
  A conveyor chain of pitch {{pitch}} is driven by a sprocket with only {{teeth}} teeth, which turns at a steady
  {{speed}}. The straight run of the chain is long, so it keeps its direction, but its speed rises and falls as
  each link arrives.

keep_figures: 4

figure: {kind: chordal_action, teeth: teeth, pitch: pitch, speed: speed}

steps:
  diameter:
    ask: Pitch diameter of the sprocket
    symbol: d
    unit: mm
    equals: chains.pitch_diameter(pitch, teeth)
    skill: chain-chordal-action
    hint: One link is a chord of the pitch circle.
    mistakes:
      - equals: teeth * pitch / pi
        say: A link is a chord, not an arc. With so few teeth the difference matters.
      - equals: pitch / sin(2 * pi / teeth)
        say: The right-angled triangle holds half of one tooth's angle.
  omega:
    title: Angular speed
    symbol: '\omega'
    unit: rad/s
    equals: speed
    hint: One revolution is $2\pi$ radians.
  greatest_speed:
    ask: Greatest speed of the chain
    symbol: 'v_{max}'
    unit: m/s
    equals: omega * diameter / 2
    plausible: [0.1, 0.9]
    skill: chain-chordal-action
    hint: The chain is fastest when its run is furthest from the sprocket's axis.
    mistakes:
      - equals: omega * diameter
        say: The rollers are one radius from the axis, not one diameter.
  ratio:
    title: Least over greatest distance of the run from the axis
    symbol: k
    equals: chains.chordal_ratio(teeth)
    hint: Compare the middle of a side of the polygon with a corner.
    mistakes:
      - equals: cos(2 * pi / teeth)
        say: From a corner to the middle of a side, the sprocket turns through half of one tooth's angle.
  least_speed:
    ask: Least speed of the chain
    symbol: 'v_{min}'
    unit: m/s
    equals: ratio * greatest_speed
    skill: chain-chordal-action
    hint: The speed is in proportion to that distance.
  variation:
    ask: Fall in speed, as a percentage of the greatest speed
    symbol: '\delta'
    unit: '%'
    equals: 1 - ratio
    also:
      - (greatest_speed - least_speed) / greatest_speed
    tolerance: 0.025
    skill: chain-chordal-action
    hint: Work from the ratio of the two speeds, which depends only on the number of teeth.
    mistakes:
      - equals: 1 / ratio - 1
        say: That is a percentage of the least speed.
