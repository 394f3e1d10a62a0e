format: 1
name: Conveyor
notes: An SI design from its duty alone. Everything else is suggested.
units: si
duty:
  power: 7.5 kW
  input_speed: 1450 rpm
  output_speed: 355..370 rpm
  driver: Electric motor
  driven: Heavy-duty conveyor
