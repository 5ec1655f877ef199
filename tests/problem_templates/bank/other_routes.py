"""Simulated students who work a bank problem by another valid route than its template's.

Each takes the givens in the units shown, and `r`, which rounds a figure as it is written down.
"""

from math import cos, exp, hypot, pi, radians, sin, sqrt

ROUTES = []


def route(template):
    return lambda work: ROUTES.append((template, work)) or work


def _porter_heights(g, r):
    return [r(sqrt(g.arm_length**2 - radius**2) / 1000) for radius in (g.minimum_radius, g.maximum_radius)]


def _porter_answers(low, high, r):
    return {
        "minimum_speed": low,
        "maximum_speed": high,
        "sensitiveness": 100 * (high - low) / r((low + high) / 2),
    }


@route("governors/porter")
def porter_by_895(g, r):
    load = r((g.ball_mass + g.sleeve_mass) / g.ball_mass)
    return _porter_answers(*(r(sqrt(r(load * 895 / height))) for height in _porter_heights(g, r)), r)


@route("governors/porter")
def porter_by_forces(g, r):
    def speed(radius):
        tangent = r(radius / r(sqrt(g.arm_length**2 - radius**2)))
        force = r(r((g.ball_mass + g.sleeve_mass) * 9.81) * tangent)
        return r(r(sqrt(r(force / (g.ball_mass * radius / 1000)))) * 30 / pi)

    return _porter_answers(speed(g.minimum_radius), speed(g.maximum_radius), r)


@route("governors/porter-with-friction")
def porter_friction_by_895(g, r):
    weight, own = r((g.ball_mass + g.sleeve_mass) * 9.81), r(g.ball_mass * 9.81)
    low, high = (
        r(sqrt(r(r((weight + friction) / own) * 895 / height)))
        for friction, height in zip((-g.friction, g.friction), _porter_heights(g, r), strict=True)
    )
    return {"minimum_speed": low, "maximum_speed": high, "speed_range": high - low}


@route("governors/watt")
def watt_by_895(g, r):
    height = r(895_000 / g.low_speed**2)
    return {"height": height, "fall": height - r(895_000 / g.high_speed**2)}


@route("governors/watt")
def watt_by_ratio(g, r):
    height = r(9810 / r(r(g.low_speed * pi / 30) ** 2))
    return {"height": height, "fall": height * (1 - r(r(g.low_speed / g.high_speed) ** 2))}


@route("governors/hartnell")
def hartnell_by_spring_forces(g, r):
    def spring(radius, speed):
        force = r(g.ball_mass * r(r(speed * pi / 30) ** 2) * radius / 1000)
        return r(2 * force * r(g.ball_arm / g.sleeve_arm))

    lift = r((g.maximum_radius - g.minimum_radius) * g.sleeve_arm / g.ball_arm)
    extra = spring(g.maximum_radius, g.maximum_speed) - spring(g.minimum_radius, g.minimum_speed)
    return {"lift": lift, "spring_stiffness": extra / lift}


def _calorimeter(g, r, seconds):
    """The balance is drawn up for so many seconds."""
    fuel, minutes = r(g.fuel_rate * seconds / 3600), seconds / 60
    supplied = r(fuel * g.calorific_value)
    water = r(r(g.water_rate * minutes) * 4.2 * g.water_rise)
    left = r(r(fuel * (g.air_fuel_ratio + 1)) * (g.gas_outlet_temperature - g.room_temperature))
    exhaust = r(r(r(g.calorimeter_rate * minutes) * 4.2 * g.calorimeter_rise) + left)
    rest = supplied - r(r(g.brake_power * seconds) + water + exhaust)
    heats = {"heat_supplied": supplied, "heat_to_water": water, "heat_to_exhaust": exhaust}
    return {part: heat / minutes for part, heat in (heats | {"heat_unaccounted": rest}).items()}


@route("engines/exhaust-calorimeter")
def calorimeter_in_kilowatts(g, r):
    return _calorimeter(g, r, 1)


@route("engines/exhaust-calorimeter")
def calorimeter_by_the_minute(g, r):
    return _calorimeter(g, r, 60)


@route("engines/exhaust-calorimeter")
def calorimeter_by_the_hour(g, r):
    return _calorimeter(g, r, 3600)


def _heat_balance(g, r, seconds):
    fuel, minutes = r(g.fuel_rate * seconds / 3600), seconds / 60
    rise, steam_flow = g.exhaust_temperature - g.room_temperature, r(0.09 * g.hydrogen_fraction * fuel)
    supplied = r(fuel * g.calorific_value)
    water = r(r(g.water_rate * minutes) * 4.2 * g.water_rise)
    gas = r(r(r(r(g.air_rate * minutes) + fuel) - steam_flow) * 1.1 * rise)
    steam = r(steam_flow * r(2520 + 2 * rise))
    rest = supplied - r(r(g.brake_power * seconds) + water + gas + steam)
    heats = {
        "heat_supplied": supplied,
        "heat_to_water": water,
        "heat_to_dry_gas": gas,
        "heat_to_steam": steam,
    }
    return {part: heat / minutes for part, heat in (heats | {"heat_unaccounted": rest}).items()}


@route("engines/heat-balance")
def heat_balance_in_kilowatts(g, r):
    return _heat_balance(g, r, 1)


@route("engines/heat-balance")
def heat_balance_by_the_hour(g, r):
    return _heat_balance(g, r, 3600)


@route("engines/full-load-trial")
def friction_power_by_plan(g, r):
    area = r(pi * (g.bore / 1000) ** 2 / 4)
    indicated = r(r(100 * g.imep * area) * g.stroke / 1000 * r(g.speed / 120))
    brake = r((g.load - g.spring_balance) * r(r(pi * g.drum_diameter) * r(g.speed / 60)) / 1000)
    return {"indicated_power": indicated, "brake_power": brake, "friction_power": indicated - brake}


@route("engines/morse-test")
def morse_by_one_sum(g, r):
    cut = r(g.power_without_1 + g.power_without_2 + g.power_without_3 + g.power_without_4)
    indicated = r(r(4 * g.brake_power) - cut)
    return {
        "indicated_power": indicated,
        "friction_power": indicated - g.brake_power,
        "mechanical_efficiency": 100 * g.brake_power / indicated,
    }


@route("engines/willans-line")
def willans_by_intercept(g, r):
    slope = r((g.high_fuel_rate - g.low_fuel_rate) / (g.high_power - g.low_power))
    return {"friction_power": (g.high_fuel_rate - r(slope * g.high_power)) / slope}


@route("belts/driven-diameter")
def pulley_by_speed_ratio(g, r):
    ratio = r(g.driver_speed / g.driven_speed)
    middle = r(r(g.driver_diameter + g.thickness) * ratio)
    return {
        "plain_diameter": g.driver_diameter * ratio,
        "diameter_with_thickness": middle - g.thickness,
        "diameter_with_slip": r(middle * (1 - g.slip / 100)) - g.thickness,
    }


@route("belts/driven-diameter")
def pulley_by_belt_speed(g, r):
    belt = r(r(g.driver_speed * pi / 30) * r((g.driver_diameter + g.thickness) / 2))
    omega = r(g.driven_speed * pi / 30)
    return {
        "diameter_with_thickness": 2 * r(belt / omega) - g.thickness,
        "diameter_with_slip": 2 * r(r(belt * (1 - g.slip / 100)) / omega) - g.thickness,
    }


@route("trains/sun-and-planet")
def planet_by_table(g, r):
    annulus = g.sun_teeth + 2 * g.planet_teeth
    value = r(g.sun_teeth / annulus)
    turns = r(g.sun_speed / r(1 + value))
    arm = r(turns * value)
    return {"arm_speed": arm, "planet_speed": arm - r(turns * r(g.sun_teeth / g.planet_teeth))}


@route("trains/sun-and-planet")
def planet_by_table_and_difference(g, r):
    turns = r(g.sun_speed / (1 + r(g.sun_teeth / (g.sun_teeth + 2 * g.planet_teeth))))
    arm = g.sun_speed - turns
    return {"arm_speed": arm, "planet_speed": arm - r(turns * r(g.sun_teeth / g.planet_teeth))}


@route("trains/sun-and-planet")
def planet_from_the_annulus(g, r):
    annulus = g.sun_teeth + 2 * g.planet_teeth
    arm = r(g.sun_speed / r(1 + r(annulus / g.sun_teeth)))
    return {"arm_speed": arm, "planet_speed": arm - r(arm * r(annulus / g.planet_teeth))}


@route("trains/annulus-driving")
def annulus_by_table(g, r):
    turns = r(g.annulus_speed / (1 + r(g.annulus_teeth / g.sun_teeth)))
    arm = g.annulus_speed - turns
    return {
        "arm_speed": arm,
        "planet_speed": arm + r(turns * r(2 * g.annulus_teeth / (g.annulus_teeth - g.sun_teeth))),
    }


@route("trains/compound-planet")
def compound_planet_by_table(g, r):
    annulus = g.sun_teeth + g.teeth_c + g.teeth_b
    value = r(r(g.sun_teeth / g.teeth_c) * r(g.teeth_b / annulus))
    return {"arm_speed": g.sun_speed - r(g.sun_speed / (1 + value))}


@route("trains/holding-torque")
def holding_torque_by_table(g, r):
    arm = g.sun_speed - r(g.sun_speed / (1 + r(g.sun_teeth / g.annulus_teeth)))
    given, taken = (r(30_000 * g.power / (pi * speed)) for speed in (g.sun_speed, arm))
    return {"arm_speed": arm, "holding_torque": r(taken * g.efficiency / 100) - given}


@route("trains/two-inputs")
def sun_by_the_planetary_equation(g, r):
    ratio = r(g.annulus_teeth / g.sun_teeth)
    return {"sun_speed": r((1 + ratio) * g.arm_speed) - r(ratio * g.annulus_speed)}


@route("trains/bevel-epicyclic")
def bevel_by_table(g, r):
    value = r(r(g.teeth_a / g.teeth_c) * r(g.teeth_d / g.teeth_b))
    return {"arm_speed": g.speed_a - r((g.speed_a - g.speed_b) / (1 + value))}


@route("flywheels/punching-press")
def press_by_squares(g, r):
    energy = r(g.punch_work * (1 - r(g.punch_time * g.punch_rate / 3600)))
    fastest, slowest = (r(r(speed * pi / 30) ** 2) for speed in (g.maximum_speed, g.minimum_speed))
    return {"mass": 2 * energy / (r(g.radius_of_gyration**2) * (fastest - slowest))}


@route("chains/chordal-action")
def chordal_action_by_speeds(g, r):
    diameter = r(g.pitch / r(sin(pi / g.teeth)))
    greatest = r(pi * diameter * g.speed / 60_000)
    least = r(greatest * r(cos(pi / g.teeth)))
    return {
        "greatest_speed": greatest,
        "least_speed": least,
        "variation": 100 * (greatest - least) / greatest,
    }


@route("pumps/reciprocating")
def slip_by_coefficient(g, r):
    theoretical = r(r(pi * g.bore**2 / 4) * g.stroke * g.speed / 6e7)
    return {"theoretical_discharge": theoretical, "slip": 100 * (1 - r(g.actual_discharge / theoretical))}


@route("gears/contact-ratio")
def contact_by_whole_path(g, r):
    angle, radii = (
        radians(g.pressure_angle),
        [g.module * teeth / 2 for teeth in (g.wheel_teeth, g.pinion_teeth)],
    )
    approach, recess = (
        r(sqrt(r((radius + g.module) ** 2) - r(r(radius * r(cos(angle))) ** 2))) - r(radius * r(sin(angle)))
        for radius in radii
    )
    ratio = (approach + recess) / r(pi * g.module * cos(angle))
    return {"path_of_approach": approach, "path_of_recess": recess, "contact_ratio": ratio}


@route("belts/what-raises-power")
def gains_by_tensions(g, r):
    old, new = (r(exp(r(g.friction * r(radians(g.lap_angle)) * more))) for more in (1, 1 + g.increase / 100))
    return {
        "gain_from_lap": 100 * (r(1 - r(1 / new)) / r(1 - r(1 / old)) - 1),
        "gain_from_friction": 100 * (r((new - 1) / (new + 1)) / r((old - 1) / (old + 1)) - 1),
    }


@route("balancing/two-planes")
def left_mass_by_couples(g, r):
    couples = [
        (r(g.mass_1 * g.radius_1 * (g.span - g.distance_1)), radians(g.angle_1)),
        (r(g.mass_2 * g.radius_2 * (g.span - g.distance_2)), radians(g.angle_2)),
    ]
    along, across = (sum(r(size * r(part(angle))) for size, angle in couples) for part in (cos, sin))
    return {"left_mass": r(hypot(along, across)) / (g.span * g.balance_radius)}


@route("vibration/whirling")
def whirl_by_static_deflection(g, r):
    moment = r(pi * (g.diameter / 1000) ** 4 / 64)
    sag = r(r(g.mass * 9.81) * g.length**3 / (48e9 * g.modulus * moment))
    whirling = r(60 * r(0.4985 / r(sqrt(sag))))
    return {"whirling_speed": whirling, "deflection": g.eccentricity / (r(r(whirling / g.speed) ** 2) - 1)}


@route("vibration/forced-amplitude")
def amplitude_by_forces(g, r):
    omega, stiffness = r(2 * pi * g.forcing), 1000 * g.stiffness
    damping = r(2 * g.damping_ratio * r(sqrt(stiffness * g.mass)))
    return {"amplitude": 1000 * g.force / r(hypot(stiffness - r(g.mass * r(omega**2)), r(damping * omega)))}


@route("vibration/transmissibility")
def transmissibility_by_forces(g, r):
    omega, stiffness = r(g.speed * pi / 30), r(1000 * g.stiffness * g.mounts)
    damper = r(r(2 * g.damping_ratio * r(sqrt(stiffness * g.mass))) * omega)
    share = r(r(hypot(stiffness, damper)) / r(hypot(stiffness - r(g.mass * r(omega**2)), damper)))
    return {"transmissibility": share, "transmitted_force": share * r(g.unbalance * r(omega**2))}


@route("friction/several-collars")
def collars_by_cubes(g, r):
    cubes, squares = (r(g.outer_radius**power) - r(g.inner_radius**power) for power in (3, 2))
    torque = r(2 / 3 * g.friction * g.load * r(cubes / squares))
    return {"torque": torque, "power": torque * r(g.speed * pi / 30) / 1000}


@route("belts/power-from-initial-tension")
def power_from_the_tight_side(g, r):
    ratio = r(exp(r(g.friction * r(radians(g.lap_angle)))))
    tight = r(2 * g.initial_tension * r(ratio / (ratio + 1)))
    slack = 2 * g.initial_tension - tight
    return {"slack_tension": slack, "tight_tension": tight, "power": (tight - slack) * g.belt_speed / 1000}


@route("refrigeration/yearly-energy")
def saving_by_input_power(g, r):
    basic, better = (r(g.capacity / rating) for rating in (g.basic_rating, g.better_rating))
    return {
        "basic_energy": basic * g.running_time,
        "saving": r(basic * g.running_time) - r(better * g.running_time),
    }


@route("refrigeration/superheat-and-subcooling")
def work_by_real_discharge(g, r):
    suction = r(g.cold_vapour + r(g.vapour_specific_heat * g.superheat))
    work = r(r(suction + r((g.ideal_discharge - suction) / g.efficiency * 100)) - suction)
    effect = r(suction - r(g.hot_liquid - r(g.liquid_specific_heat * g.subcooling)))
    return {"effect": effect, "work": work, "cop": effect / work}
