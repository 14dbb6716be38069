name: inverse-sweep
title: Exact inverse, by size and length of the entries
workload: inverse
implementations: [residua, ntl, flint, pari]
repetitions: 3
sample_time: 0.005
sweep:
  - {size: [7, 13, 29, 61], digits: [1, 20]}
  - {size: [7, 13], digits: 400}
profiles:
  smoke: {sweep: {size: 13, digits: 20}, repetitions: 2, sample_time: 0.002}
  full:
    sweep:
      - {size: [3, 7, 13, 29, 61, 127], digits: [1, 20]}
      - {size: [3, 7, 13, 29], digits: 400}
      - {size: [251, 509, 701], digits: 1, implementations: [residua]}

tables:
  - name: time
    title: Inverse of a random matrix
    rows: [digits, size]
    columns:
      - residua
      - ntl
      - flint
      - pari
      - {ratio: [{min: [ntl, flint, pari]}, residua], label: speed-up}
      - {time: residua, phase: images, label: elimination}
      - {time: residua, phase: reconstruction, label: reconstruction}

figures:
  - name: time
    title: Inverse of a random matrix
    x: size
    x_label: size of the matrix
    panels: digits
    series: [residua, ntl, flint, pari]
    x_scale: log
