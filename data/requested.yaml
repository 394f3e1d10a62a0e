# Materials that the plain suggestion and the frontier leave out. Every figure is at second hand.

# Steels under EN, JIS and BS names, and two SAE ones. They are rated by AGMA's lines from their least hardness.
# Each row: name, class in allowables.yaml, the thickest bar that the figures are for (mm), least tensile and yield
# strength (MPa), elongation (%), hardness (HB). With no hardness, it is the tensile strength over 3.45.
# A hardened case's figures are the core's. QT is quenched and tempered.
steels:
  - source: Saarstahl's data sheets
    rows:
      - [C45 normalized, through-hardened, 100, 580, 305, 16, null]
      - [C45 QT 16 mm, through-hardened, 16, 700, 490, 14, null]
      - [C45 QT 40 mm, through-hardened, 40, 650, 430, 16, null]
      - [C45 QT 100 mm, through-hardened, 100, 630, 370, 17, null]
      - [42CrMo4 QT 16 mm, through-hardened, 16, 1100, 900, 10, null]
      - [42CrMo4 QT 40 mm, through-hardened, 40, 1000, 750, 11, null]
      - [42CrMo4 QT 100 mm, through-hardened, 100, 900, 650, 12, null]
      - [42CrMo4 QT 160 mm, through-hardened, 160, 800, 550, 13, null]
      - [42CrMo4 QT 250 mm, through-hardened, 250, 750, 500, 14, null]
      - [42CrMo4 induction, 50 HRC, 100, 900, 650, 12, null]
      - [20NiCrMo2-2 carburized, carburized, 40, 800, null, null, null]
  - source: a public program's copy of a German standard's tables
    rows:
      - [34CrNiMo6 QT 16 mm, through-hardened, 16, 1200, 1000, null, null]
      - [18CrNiMo7-6 carburized, carburized, 16, 1200, 850, null, null]
  - source: Lucefin's grade cards
    rows:
      - [16MnCr5 carburized, carburized, 30, 740, 490, 9, 224]
      - [20MnCr5 carburized, carburized, 63, 780, 540, 9, 232]
  - source: two steel stockists' data sheets
    rows:
      - [31CrMoV9 nitrided, chrome 87.5, 100, 1000, 800, 10, null]
  - source: a steel stockist's data sheet
    rows:
      - [S45C QT, through-hardened, null, 690, null, 17, 201]
      - [EN8 normalized, through-hardened, 150, 550, 280, 16, 152]
      - [EN19 condition T, through-hardened, 102, 850, 665, 13, 248]
      - [EN24 condition T, through-hardened, 150, 850, 680, 13, 248]
  - source: Kunnchuan's table of JIS test pieces
    rows:
      - [SCM415 carburized, carburized, null, null, null, null, 235]
      - [SCM420 carburized, carburized, null, null, null, null, 262]
  - source: Tata Steel's typical figures
    rows:
      - [EN36 carburized, carburized, 100, 900, 730, 20, 265]
  - source: KHK's gear hardness guide
    rows:
      - [SCM440 QT, through-hardened, null, null, null, null, 225]
  - source: a copy of Shigley's table A-20
    rows:
      - [1018 Hot-rolled, through-hardened, null, 400, 220, 25, 116]
      - [1018 Cold-drawn, through-hardened, null, 440, 370, 15, 126]
      - [1045 Hot-rolled, through-hardened, null, 570, 310, 16, 163]
      - [1045 Cold-drawn, through-hardened, null, 630, 530, 12, 179]

# Metals for which we found no published gear allowable.
# Each row: name, family, tensile and yield strength (MPa), elongation (%), modulus (GPa), density (kg/m3), Poisson's
# ratio, source. The brass has the low ends of its ranges; the others are typical figures.
metals:
  - [Brass C36000, brass, 338, 124, null, 97, 8490, 0.31, E-Z LOK's data sheet]
  - [Aluminium 6061-T6, aluminium, 310, 276, 17, 69, 2700, 0.33, "Callister, appendix B, and the eCourses mechanics tables"]
  - [Aluminium 7075-T6, aluminium, 572, 505, 11, 71.7, 2780, 0.33, "Callister, appendix B, and the eCourses mechanics tables"]
  - [Stainless 303, stainless, 620, 240, 50, 193, 8000, 0.25, Elgin Fastener Group's data sheet]
  - [Stainless 304, stainless, 517, 207, null, 193, 8000, 0.27, "a mechanics textbook's table, and Callister, appendix B"]

# Modulus (GPa) and density (kg/m3) are the middles of ranges: Ashby's, or for printed parts those of additive.tools.
# `hottest` is in degrees Celsius. For printed parts it is the lowest glass point. For the others it is a stockist's
# limit for continuous use: Kik Plastics' for nylon 6, Vaneflon's for acetal and Ready Plastics' for phenolic.
plastics:
  - {name: Nylon, strength: {published: 6000}, hottest: 110, modulus: 2.9, density: 1100, source: "Mott, example 9-10"}
  - {name: Acetal, strength: {of any plastic: 5000}, hottest: 90, modulus: 3.75, density: 1400, source: Boston Gear's catalogue}
  - {name: Phenolic, strength: {published: 6000}, weakens_with_speed: true, hottest: 121, modulus: 3.8, density: 1250, source: Boston Gear's catalogue}
  - {name: Printed PLA, strength: {upright tensile: 35}, hottest: 55, modulus: 3.5, density: 1240, source: additive.tools}
  - {name: Printed PETG, strength: {upright tensile: 25}, hottest: 75, modulus: 2.5, density: 1270, source: additive.tools}
