# Allowable stress numbers at 1e7 cycles and 99 % reliability, in ksi.
#
# sat, sac: one (slope, intercept) for each grade, giving slope x HB + intercept. A grade past the end of a list
# takes its last entry, with a warning.
# Source: the AGMA 2001-D04 figures as Mott (ch. 9) and Shigley (ch. 14) print them.
#
# sat_ranges, sac_ranges: rows of (HB, low ksi, high ksi, low MPa, high MPa); a single row holds at any hardness.
# Source: Norton, ch. 12, as Kulkarni's notes (ME423, IIT Bombay) quote it. The MPa twins are only for a test.
# A class with no sat or sac takes the low end of these in every method.
through-hardened:
  treatment: through-hardened
  sat: [[0.0773, 12.8], [0.102, 16.4]]
  sac: [[0.322, 29.1], [0.349, 34.3]]
  sat_ranges: [[180, 25, 33, 170, 230], [240, 31, 41, 210, 280], [300, 36, 47, 250, 325], [360, 40, 52, 280, 360], [400, 42, 56, 290, 390]]
  sac_ranges: [[180, 85, 95, 590, 660], [240, 105, 115, 720, 790], [300, 120, 135, 830, 930], [360, 145, 160, 1000, 1100], [400, 155, 170, 1100, 1200]]
50 HRC:
  treatment: flame
  sat: [[0, 45], [0, 55]]
  sac: [[0, 170], [0, 190]]
  sat_ranges: [[0, 45, 55, 310, 380]]
  sac_ranges: [[0, 170, 190, 1200, 1300]]
54 HRC:
  treatment: flame
  sat: [[0, 45], [0, 55]]
  sac: [[0, 175], [0, 195]]
  sat_ranges: [[0, 45, 55, 310, 380]]
  sac_ranges: [[0, 175, 195, 1200, 1300]]
# Pattern B hardens the flanks and leaves the root soft.
pattern B:
  treatment: flame
  soft_root: true
  sat: [[0, 22], [0, 22]]
  sac: [[0, 170], [0, 190]]
  sat_ranges: [[0, 22, 22, 150, 150]]
  sac_ranges: [[0, 170, 190, 1200, 1300]]
carburized:
  treatment: carburized
  sat: [[0, 55], [0, 65], [0, 75]]
  sac: [[0, 180], [0, 225], [0, 275]]
  sat_ranges: [[0, 55, 75, 380, 520]]
  sac_ranges: [[0, 180, 225, 1250, 1300]]
nitrided 83.5:
  treatment: nitrided
  sat: [[0.0823, 12.15], [0.1086, 15.89]]
  sac: [[0, 150], [0, 163], [0, 175]]
  sat_ranges: [[0, 36, 47, 250, 325]]
  sac_ranges: [[0, 150, 175, 1050, 1200]]
nitrided 84.5:
  treatment: nitrided
  sat: [[0.0823, 12.15], [0.1086, 15.89]]
  sac: [[0, 155], [0, 168], [0, 180]]
  sat_ranges: [[0, 34, 45, 230, 310]]
  sac_ranges: [[0, 155, 180, 1100, 1250]]
Nitralloy 135M:
  treatment: nitrided
  sat: [[0.0862, 12.73], [0.1138, 16.65]]
  sac: [[0, 170], [0, 183], [0, 195]]
  sat_ranges: [[0, 38, 48, 260, 330]]
  sac_ranges: [[0, 170, 195, 1170, 1350]]
Nitralloy N:
  treatment: nitrided
  sat: [[0.0862, 12.73], [0.1138, 16.65]]
  sac: [[0, 172], [0, 188], [0, 205]]
  sat_ranges: [[0, 40, 50, 280, 345]]
  sac_ranges: [[0, 195, 205, 1340, 1410]]
chrome 87.5:
  treatment: nitrided
  sat: [[0.1052, 9.28], [0.1052, 22.28], [0.1052, 29.28]]
  sac: [[0, 155], [0, 172], [0, 189]]
  sat_ranges: [[0, 55, 65, 380, 450]]
  sac_ranges: [[0, 155, 172, 1100, 1200]]
chrome 90:
  treatment: nitrided
  sat: [[0.1052, 9.28], [0.1052, 22.28], [0.1052, 29.28]]
  sac: [[0, 176], [0, 196], [0, 216]]
  sat_ranges: [[0, 55, 65, 380, 450]]
  sac_ranges: [[0, 192, 216, 1300, 1500]]
Gray iron class 20: {sat_ranges: [[0, 5, 5, 35, 35]], sac_ranges: [[0, 50, 60, 340, 410]]}
Gray iron class 30: {sat_ranges: [[0, 8, 8, 69, 69]], sac_ranges: [[0, 65, 70, 450, 520]]}
Gray iron class 40: {sat_ranges: [[0, 13, 13, 90, 90]], sac_ranges: [[0, 75, 85, 520, 590]]}
Ductile iron 60-40-18: {sat_ranges: [[0, 22, 33, 150, 230]], sac_ranges: [[0, 77, 92, 530, 630]]}
Ductile iron 80-55-06: {sat_ranges: [[0, 22, 33, 150, 230]], sac_ranges: [[0, 77, 92, 530, 630]]}
Ductile iron 100-70-03: {sat_ranges: [[0, 27, 40, 180, 280]], sac_ranges: [[0, 92, 112, 630, 770]]}
Ductile iron 120-90-02: {sat_ranges: [[0, 27, 40, 180, 280]], sac_ranges: [[0, 103, 126, 710, 870]]}
Malleable iron 45007: {sat_ranges: [[0, 10, 10, 70, 70]], sac_ranges: [[0, 72, 72, 500, 500]]}
Malleable iron 50005: {sat_ranges: [[0, 13, 13, 90, 90]], sac_ranges: [[0, 78, 78, 540, 540]]}
Malleable iron 53007: {sat_ranges: [[0, 16, 16, 110, 110]], sac_ranges: [[0, 83, 83, 570, 570]]}
Malleable iron 80002: {sat_ranges: [[0, 21, 21, 145, 145]], sac_ranges: [[0, 94, 94, 650, 650]]}
Tin bronze 2C: {sat_ranges: [[0, 5.7, 5.7, 40, 40]], sac_ranges: [[0, 30, 30, 450, 450]]}
Aluminium bronze 954: {sat_ranges: [[0, 23.6, 23.6, 160, 160]], sac_ranges: [[0, 65, 65, 450, 450]]}
