format: 1
name: Wood chipper
notes: After Mott's example problem 9-7. The life and the steel are ours.
units: us
duty:
  power: 3 hp
  input_speed: 1750 rpm
  output_speed: 460..465 rpm
  driver: Electric motor
  driven: Wood chipper
geometry:
  diametral_pitch: 12
  pinion_teeth: 18
  gear_teeth: 68
  face_width: 1 in
build:
  quality: A11
  mounting: open
service:
  life: 3000 h
pinion:
  material: 4140 OQT 1000
