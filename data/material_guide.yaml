# Each row of the catalog that other names lead to. A bare alloy leads to a usual condition, and of two
# to the weaker.
names:
  1018 Cold-drawn: ["1018"]
  1020 Cold-drawn: ["1020", mild steel]
  1040 Cold-drawn: ["1040"]
  1045 Cold-drawn: ["1045"]
  4140 OQT 1300: ["4140"]
  4340 OQT 1300: ["4340"]
  8620 SOQT 450: ["8620"]
  E9310 SOQT 450: ["9310", E9310]
  C45 QT 100 mm: [C45, C45E, Ck45, "1.0503"]
  42CrMo4 QT 100 mm: [42CrMo4, 42CrMo, "1.7225"]
  34CrNiMo6 QT 16 mm: [34CrNiMo6, "1.6582"]
  16MnCr5 carburized: [16MnCr5, "1.7131"]
  20MnCr5 carburized: [20MnCr5, "1.7147"]
  18CrNiMo7-6 carburized: [18CrNiMo7-6, "1.6587"]
  20NiCrMo2-2 carburized: [20NiCrMo2-2, "1.6523"]
  31CrMoV9 nitrided: [31CrMoV9, "1.8519"]
  4140 nitrided grade 1: [42CrMo4 nitrided]
  S45C QT: [S45C]
  SCM440 QT: [SCM440]
  SCM415 carburized: [SCM415]
  SCM420 carburized: [SCM420]
  EN36 carburized: [EN36, 655M13]
  EN8 normalized: [EN8, 080M40]
  EN19 condition T: [EN19, EN19T, 709M40]
  EN24 condition T: [EN24, EN24T, 817M40]
  Gray iron class 30: [cast iron, gray iron, gray cast iron, iron]
  Ductile iron 80-55-06: [ductile iron, ductile cast iron, SG iron]
  Tin bronze 2C: [bronze, tin bronze, phosphor bronze]
  Aluminium bronze 954: [aluminium bronze]
  Brass C36000: [brass, C360, C36000, 360 brass]
  Aluminium 6061-T6: [aluminium, "6061", 6061-T6, 6061 aluminium]
  Aluminium 7075-T6: ["7075", 7075-T6, 7075 aluminium]
  Stainless 303: ["303", 303 stainless, "1.4305"]
  Stainless 304: [stainless, stainless steel, "304", 304 stainless, "1.4301"]
  Nylon: [polyamide, PA, PA6, nylon 6, moulded nylon, molded nylon]
  Nylon 66: [PA66]
  Acetal: [Delrin, POM, POM-C, POM-H, polyacetal, plastic, moulded acetal, molded acetal]
  Phenolic: [Tufnol, Micarta, Bakelite]
  Printed PLA: [PLA, 3D printed PLA]
  Printed PETG: [PETG, 3D printed PETG]
  Printed ABS: [ABS, 3D printed ABS]
  Printed ASA: [ASA, 3D printed ASA]
  Printed polycarbonate: [printed PC, 3D printed polycarbonate]
  Printed PA12: [printed nylon, 3D printed nylon, SLS nylon, MJF nylon, SLS PA12, MJF PA12, printed nylon 12]

# The nearest EN steel to an SAE one, from the data sheets in requested.yaml.
nearest_en: {"1040": C40E, "1045": C45, "4140": 42CrMo4, "4340": 34CrNiMo6, "8620": 20NiCrMo2-2}

# What the wizard's table opens on, in either units and then in SI alone.
short_list: [4140 OQT 1300, 4340 OQT 1300, 4140 OQT 1000, 4340 OQT 1000, 4140 induction 54 HRC grade 1, 8620 SOQT 450,
  4320 carburized grade 2, 4140 nitrided grade 1, 1045 Cold-drawn, Gray iron class 30, Ductile iron 80-55-06,
  Aluminium bronze 954, Brass C36000, Aluminium 7075-T6, Stainless 303, Nylon, Acetal, Printed PLA]
short_list_si: [C45 QT 100 mm, 42CrMo4 QT 100 mm, 20MnCr5 carburized]

# What a practical search takes for metric gears, from the weakest up.
practical_en: [C45 QT 100 mm, 42CrMo4 QT 250 mm, 42CrMo4 QT 160 mm, 42CrMo4 QT 100 mm, 42CrMo4 QT 40 mm, 42CrMo4 QT 16 mm,
  34CrNiMo6 QT 16 mm, 42CrMo4 induction, 20MnCr5 carburized]

# The cost of a volume against carbon steel's, from Ashby's prices (Materials Selection in Mechanical Design, appendix A,
# at second hand). Bronzes take the figure for copper alloys. A row's own name comes before its family.
costs: {carbon steel: 1, steel: 1.1, stainless: 4.7, gray-iron: 0.43, ductile-iron: 0.48, brass: 8.4, tin-bronze: 8.4,
  aluminium-bronze: 8.4, aluminium: 1.2, titanium: 18, Nylon: 0.98, Acetal: 0.68}

# What each family is good and bad for. These are our summaries.
characters:
  steel: Steel gives the most strength for its cost and size, but rusts and needs oil.
  malleable-iron: Irons are cheap to cast large, damp noise and wear well, but bear less than steel.
  ductile-iron: Ductile iron is cheap to cast large, damps noise and takes some shock, but bears less than steel.
  gray-iron: Gray iron is cheap, quiet and wears well at low speed, but is weak and brittle under shock.
  aluminium-bronze: Bronze resists corrosion and runs well against steel, but is dear and heavy.
  tin-bronze: Bronze resists corrosion and runs well against steel, but is weak, dear and heavy.
  titanium: Titanium is light and resists corrosion, but is very dear and wears badly unless coated.
  beryllium-aluminium: It is the lightest and very stiff, but soft and very dear, and its dust is toxic.
  brass: Brass cuts easily and resists corrosion, so it suits instruments, but it bears little.
  aluminium: Aluminium is light and easy to cut, but wears quickly and has no endurance limit.
  stainless: Stainless steel suits food and wet places, but it is soft and tends to gall.
  plastic: Plastics are light and quiet and can run dry, but they bear little, and heat and moisture change them.
