# Surface-hardened steels: one catalog row for each listed grade. `class` names an entry of allowables.yaml.
graded:
  source: AGMA 2001-D04 allowables, as printed by Mott and Shigley
  rows:
    - {name: 4140 flame 50 HRC, class: 50 HRC, treatment: flame, grades: [1, 2]}
    - {name: 4140 flame 54 HRC, class: 54 HRC, treatment: flame, grades: [1, 2], case: 54 HRC}
    - {name: 4140 flame pattern B, class: pattern B, treatment: flame, grades: [1, 2]}
    - {name: 4140 induction 50 HRC, class: 50 HRC, treatment: induction, grades: [1, 2]}
    - {name: 4140 induction 54 HRC, class: 54 HRC, treatment: induction, grades: [1, 2], case: 54 HRC}
    - {name: 4320 carburized, class: carburized, treatment: carburized, grades: [1, 2, 3]}
    - {name: 4340 nitrided, class: nitrided 83.5, treatment: nitrided, grades: [1, 2, 3], case: 83.5 HR15N}
    - {name: 4140 nitrided, class: nitrided 84.5, treatment: nitrided, grades: [1, 2, 3], case: 84.5 HR15N}
    - {name: Nitralloy 135M, class: Nitralloy 135M, treatment: nitrided, grades: [1, 2, 3], case: 90 HR15N}
    - {name: Nitralloy N, class: Nitralloy N, treatment: nitrided, grades: [1, 2, 3], case: 90 HR15N}
    - {name: 2.5Cr 87.5 HR15N, class: chrome 87.5, treatment: nitrided, grades: [1, 2, 3], case: 87.5 HR15N}
    - {name: 2.5Cr 90 HR15N, class: chrome 90, treatment: nitrided, grades: [1, 2, 3], case: 90 HR15N}

# Each row: name (also its class), family, condition, least hardness (HB), elongation (%).
# The elongation is the last part of an iron's designation.
cast:
  source: Norton, ch. 12, from Kulkarni's notes
  rows:
    - [Gray iron class 20, gray-iron, as cast, null, null]
    - [Gray iron class 30, gray-iron, as cast, 175, null]
    - [Gray iron class 40, gray-iron, as cast, 200, null]
    - [Ductile iron 60-40-18, ductile-iron, annealed, 140, 18]
    - [Ductile iron 80-55-06, ductile-iron, quenched and tempered, 180, 6]
    - [Ductile iron 100-70-03, ductile-iron, quenched and tempered, 230, 3]
    - [Ductile iron 120-90-02, ductile-iron, quenched and tempered, 230, 2]
    - [Malleable iron 45007, malleable-iron, pearlitic, 165, 7]
    - [Malleable iron 50005, malleable-iron, pearlitic, 180, 5]
    - [Malleable iron 53007, malleable-iron, pearlitic, 195, 7]
    - [Malleable iron 80002, malleable-iron, pearlitic, 240, 2]
    - [Tin bronze 2C, tin-bronze, sand cast, null, null]
    - [Aluminium bronze 954, aluminium-bronze, heat treated, null, null]

# The twelve candidates of the Ashby selection paper (its tables 1 and 2), which docs/reference/sources.md describes.
# Each row: name, family, index (MPa per kg/m3), density (kg/m3), modulus (GPa), yield and tensile strength (MPa),
# hardness (HV), Poisson's ratio. A temperature in a name is the tempering temperature after an oil quench.
paper:
  source: Ashby selection paper, tables 1 and 2
  rows:
    - [Ti-15V-3Cr-3Sn-3Al, titanium, 0.105, 4750, 108, 749, 770, 225, 0.35]
    - [Ti-5Al-2.5Sn-0.5Fe, titanium, 0.0958, 4460, 107, 758, 793, 344, 0.32]
    - [AlBeMet 162, beryllium-aluminium, 0.0901, 2070, 179, 193, 262, 115, 0.165]
    - [4140 tempered 205 C, steel, 0.0811, 7800, 208, 1480, 1600, 455, 0.285]
    - [4340 tempered 315 C, steel, 0.0808, 7800, 205, 1430, 1550, 435, 0.285]
    - [4140 tempered 315 C, steel, 0.0738, 7800, 208, 1290, 1400, 400, 0.285]
    - [4340 tempered 425 C, steel, 0.0711, 7800, 205, 1230, 1320, 385, 0.285]
    - [1080 tempered 205 C, steel, 0.0656, 7800, 200, 880, 1180, 360, 0.285]
    - [1080 tempered 425 C, steel, 0.0649, 7800, 200, 855, 1160, 350, 0.285]
    - [1060 tempered 425 C, steel, 0.0572, 7800, 208, 685, 965, 280, 0.285]
    - [4140 normalized, steel, 0.0551, 7800, 208, 595, 915, 275, 0.285]
    - [1080 normalized, steel, 0.0547, 7800, 200, 470, 905, 270, 0.285]

# Each row: family, modulus (psi), density (lb/in3), and Cp (square root of psi) against each family in this order.
# Source of modulus and Cp: AGMA 2001-D04 as Mott prints it, for a Poisson's ratio of 0.30. Steel's density is from
# Mott's appendix 3. The other densities are round, typical figures of ours; they affect only mass and S/density.
families:
  - [steel, 30.0e6, 0.283, [2300, 2180, 2160, 2100, 1950, 1900]]
  - [malleable-iron, 25.0e6, 0.26, [2180, 2090, 2070, 2020, 1900, 1850]]
  - [ductile-iron, 24.0e6, 0.26, [2160, 2070, 2050, 2000, 1880, 1830]]
  - [gray-iron, 22.0e6, 0.26, [2100, 2020, 2000, 1960, 1850, 1800]]
  - [aluminium-bronze, 17.5e6, 0.27, [1950, 1900, 1880, 1850, 1750, 1700]]
  - [tin-bronze, 16.0e6, 0.32, [1900, 1850, 1830, 1800, 1700, 1650]]
