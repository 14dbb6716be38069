name: minpoly
title: Minimal polynomial
description: >-
  A matrix with `blocks` is dense and hides these Jordan blocks of one factor, beside a random
  matrix. Without a degree their eigenvalue is 0, so the matrix is nilpotent or of low rank. LinBox
  is probabilistic. PARI is left out at size 256, and on all but small matrices with a repeated
  eigenvalue, where it takes seconds or minutes.
workload: minpoly
implementations: [residua, flint, linbox, pari]
repetitions: 5
sample_time: 0.01
sweep:
  - {size: [5, 15, 47, 101], digits: 1}
  - {size: 256, digits: 1, implementations: [residua, flint, linbox]}
  - {size: 31, digits: 50}
  - {size: [6, 15], digits: 1, degree: 2, blocks: 2+1}
  - {size: 3, digits: 1, blocks: 2+1}
  - {size: [6, 11], digits: 1, blocks: 3+2+1}
  - {size: 31, digits: 50, degree: 5, blocks: 2+1, implementations: &fast [residua, flint, linbox]}
  - {size: 100, digits: 1, degree: 20, blocks: 2+1, implementations: *fast}
  - {size: 71, digits: 1, blocks: [71, 35x2+1, 2x1, 35x1, 66x1], implementations: *fast}
  - {size: 71, digits: 1, structure: [diagonal, triangular], implementations: *fast}
profiles:
  smoke:
    sweep: {size: 17, digits: 1, degree: 3, blocks: 2+1}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Minimal polynomial
    rows: [structure, digits, size, degree, blocks]
    columns:
      - residua
      - flint
      - linbox
      - pari
      - &over-flint {ratio: [flint, residua], label: speed-up over FLINT}
      - {ratio: [{min: [flint, linbox, pari]}, residua], label: speed-up}

claims:
  - &size-256
    name: size-256-avx2
    text: At size 256 with one digit, Residua is over 5 times as fast as FLINT.
    level: avx2
    kind: ratio
    quantity: *over-flint
    where: {size: 256, digits: 1}
    above: 5
  - <<: *size-256
    name: size-256-avx512
    level: avx512
