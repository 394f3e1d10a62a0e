format: 3
name: Planetary gearhead
notes: Three planets in a fixed ring, on a motor's shaft.
units: si
duty:
  power: 1.5 kW
  input_speed: 3000 rpm
  output_speed: 600 rpm
  peak_torque: 250 %
planetary:
  planets: 3
planet:
  bore: 12 mm
