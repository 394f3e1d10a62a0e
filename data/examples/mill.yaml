format: 1
name: Hammer mill
notes: A carburized pair, with its case depths and drawing note.
units: si
duty:
  power: 250 kW
  input_speed: 980 rpm
  output_speed: 335 rpm
  driver: Electric motor
  driven: Hammer mill
geometry:
  module: 6
  pinion_teeth: 25
  gear_teeth: 73
  face_width: 96 mm
build:
  quality: A6
  mounting: precision
pinion:
  material: 8620 SOQT 300
  grade: 2
