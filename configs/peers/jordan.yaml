name: jordan
title: Jordan chains
description: >-
  No baseline gives Jordan chains as polynomials in a root, so the time is set against that of
  Residua's eigenspaces on a random matrix of the same size, with entries of one digit. A matrix with
  `blocks` is dense and hides these Jordan blocks of one factor, beside a random matrix. Without a
  degree their eigenvalue is 0. Hiding them makes the entries longer than `digits`.
workload: jordan
implementations: [residua, eigenspaces]
repetitions: 9
sample_time: 0.03
sweep:
  - {size: 100, digits: 1, degree: 20, blocks: [3, 2+1, 1+1+1]}
  - {size: 101, digits: 1, degree: [7, 16], blocks: 3+2+1}
  - {size: 101, digits: 1, degree: 2, blocks: 10x2+10x1}
  - {size: 101, digits: 1}
  - {size: 5, digits: 1, degree: 2, blocks: 2}
  - {size: 47, digits: 5, degree: 9, blocks: 2+1}
  - {size: 150, digits: 1, blocks: [150, 150x1, 75x2, 50+40+30+20+10]}
profiles:
  smoke:
    sweep: {size: 17, digits: 1, degree: 3, blocks: 2+1}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Jordan chains
    rows: [digits, size, degree, blocks]
    columns:
      - {counter: entry_bits, of: residua, label: bits of an entry}
      - residua
      - eigenspaces
      - &cost {ratio: [residua, eigenspaces], label: ratio}

claims:
  - &cubed
    name: cubed-factor-avx2
    text: >-
      At size 100 with a cubed factor of degree 20, Jordan chains take under 10 times as long as the
      eigenspaces of a random matrix.
    level: avx2
    kind: ratio
    quantity: *cost
    where: {size: 100, degree: 20}
    below: 10
  - <<: *cubed
    name: cubed-factor-avx512
    level: avx512
