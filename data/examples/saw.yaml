format: 1
name: Industrial saw
notes: After Mott's industrial saw. At 300 HB the teeth pit, so this one is for trying the remedies.
units: us
duty:
  power: 25 hp
  input_speed: 1750 rpm
  driver: Electric motor
  driven: Saw
geometry:
  diametral_pitch: 6
  pinion_teeth: 20
  gear_teeth: 70
  face_width: 2 in
build:
  quality: A10
  mounting: commercial
service:
  life: 20000 h
  reliability: 0.999
pinion:
  treatment: through-hardened
  grade: 1
  hardness: 300 HB
