name: inverse-methods
title: The fast path's methods for the inverse
description: The measurement behind the crossovers between the methods, in each tuning.hpp.
workload: inverse
implementations: [residua, residua-multimodular, residua-fraction-free]
repetitions: 3
sample_time: 0.003
sweep:
  - {size: [3, 4, 6], digits: [1, 1000]}
  - {structure: sparse, size: [48, 49]}
  - {structure: huge-row, size: 15, digits: [1000, 10000]}
profiles:
  smoke: {sweep: {size: 4, digits: 30}, repetitions: 2, sample_time: 0.002}
  full:
    sweep:
      - {size: [2, 3, 4, 5, 6, 8], digits: [1, 30, 300, 1000, 10000]}
      - {structure: sparse, size: [10, 30, 48, 49]}
      - {structure: unimodular, size: [10, 20, 21], digits: 2}
      - {structure: huge-row, size: [10, 30, 60], digits: [300, 1000, 10000]}

tables:
  - name: time
    title: Inverse by each method
    rows: [structure, digits, size]
    columns:
      - residua
      - residua-multimodular
      - residua-fraction-free
      - ratio: [residua, {min: [residua-multimodular, residua-fraction-free]}]
        label: chosen over best
---
name: inverse-hybrid
title: The inverse by the CRT alone and by the hybrid of lifting and the CRT
description: The measurement behind the crossover to the hybrid, in each tuning.hpp.
workload: inverse
implementations: [residua, residua-crt, residua-hybrid]
repetitions: 3
sample_time: 0.003
sweep:
  - {size: [100, 150, 220], digits: 5}
  - {size: [200, 300], digits: 1}
  - {size: [30, 50], digits: 100}
profiles:
  smoke: {sweep: {size: 20, digits: 30}, repetitions: 2, sample_time: 0.002}

tables:
  - name: time
    title: Inverse by each method
    rows: [digits, size]
    columns:
      - residua
      - residua-crt
      - residua-hybrid
      - {ratio: [residua, {min: [residua-crt, residua-hybrid]}], label: chosen over best}
