name: modn-inverse
title: Inverse modulo a large prime or a composite
description: >-
  flint is the fastest of FLINT's types for the modulus, and flint-stock is fmpz_mod_mat. NTL takes
  a composite only if it is a prime power of one word, and FLINT only as long as it meets no zero
  divisor. The baselines are left out where they take many seconds.
workload: modn-inverse
implementations: [residua, ntl, flint, flint-stock]
repetitions: 5
sample_time: 0.01
sweep:
  - {size: [5, 17, 63, 200], modulus: 2^255-19}
  - {size: 101, modulus: 2^255-19, structure: echelon}
  - {size: 101, modulus: [2^127-1, 2^521-1, (2^89-1)*(2^107-1)]}
  - {size: 41, modulus: 2^3217-1}
  - {size: [17, 301], modulus: 2^64-2^32+1}
  - {size: 301, modulus: [26, 2^32, 2^64], implementations: [residua, ntl]}
profiles:
  smoke:
    sweep:
      - {size: 9, modulus: 2^255-19}
      - {size: 9, modulus: 26, implementations: [residua]}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Inverse modulo a large prime or a composite
    rows: [structure, modulus, size]
    columns:
      - residua
      - ntl
      - flint
      - flint-stock
      - &speed-up {ratio: [{min: [ntl, flint, flint-stock]}, residua], label: speed-up}

figures:
  - name: time
    title: Inverse modulo 2^255 - 19
    x: size
    where: {modulus: 2^255-19, structure: random}
    series: [residua, ntl, flint, flint-stock]
    x_scale: log

claims:
  - &size-200
    name: size-200-avx2
    text: At size 200 and 255 bits, Residua is over 1.5 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 200, modulus: 2^255-19, structure: random}
    above: 1.5
  - <<: *size-200
    name: size-200-avx512
    level: avx512
---
name: modn-matmul
title: Product modulo a large prime or a composite
workload: modn-matmul
implementations: [residua, ntl, flint]
repetitions: 5
sample_time: 0.01
sweep:
  - {size: [9, 151], modulus: [26, 2^64-2^32+1, 2^64, 2^255-19]}
  - {size: 41, modulus: 2^4096}
profiles:
  smoke:
    sweep: {size: 9, modulus: [26, 2^255-19]}
    repetitions: 2
    sample_time: 0.002
tables:
  - name: time
    title: Product modulo a large prime or a composite
    rows: [modulus, size]
    columns: [residua, ntl, flint, {ratio: [{min: [ntl, flint]}, residua], label: speed-up}]
---
name: modn-solve
title: System modulo a large prime
workload: modn-solve
implementations: [residua, ntl, flint]
repetitions: 5
sample_time: 0.01
sweep:
  - {size: 151, modulus: [2^64-2^32+1, 2^255-19]}
  - {size: 63, modulus: 2^255-19, sides: 20}
profiles:
  smoke:
    sweep: {size: 9, modulus: 2^255-19}
    repetitions: 2
    sample_time: 0.002
tables:
  - name: time
    title: System modulo a large prime
    rows: [modulus, size, sides]
    columns: [residua, ntl, flint, {ratio: [{min: [ntl, flint]}, residua], label: speed-up}]
---
name: modn-determinant
title: Determinant modulo a large prime or a composite
workload: modn-determinant
implementations: [residua, ntl, flint]
repetitions: 5
sample_time: 0.01
sweep:
  - {size: 151, modulus: [26, 2^32, 2^64-2^32+1, 2^255-19]}
  - {size: 17, modulus: 2^255-19}
  - {size: 41, modulus: 2^64}
profiles:
  smoke:
    sweep: {size: 9, modulus: 2^255-19}
    repetitions: 2
    sample_time: 0.002
tables:
  - name: time
    title: Determinant modulo a large prime or a composite
    rows: [modulus, size]
    columns: [residua, ntl, flint, {ratio: [{min: [ntl, flint]}, residua], label: speed-up}]
---
name: modn-rank
title: Rank modulo a large prime
workload: modn-rank
implementations: [residua, ntl, flint]
repetitions: 5
sample_time: 0.01
sweep:
  - {rows: 151, cols: 151, rank: [20, 146], modulus: 2^255-19}
profiles:
  smoke:
    sweep: {rows: 7, cols: 9, rank: 5, modulus: 2^255-19}
    repetitions: 2
    sample_time: 0.002
tables:
  - name: time
    title: Rank modulo a large prime
    rows: [modulus, rows, cols, rank]
    columns: [residua, ntl, flint, {ratio: [{min: [ntl, flint]}, residua], label: speed-up}]
---
name: modn-rref
title: Reduced echelon form modulo a large prime
workload: modn-rref
implementations: [residua, ntl, flint]
repetitions: 5
sample_time: 0.01
sweep:
  - {rows: 101, cols: 151, rank: 96, modulus: [2^64-2^32+1, 2^255-19]}
profiles:
  smoke:
    sweep: {rows: 7, cols: 9, rank: 5, modulus: 2^255-19}
    repetitions: 2
    sample_time: 0.002
tables:
  - name: time
    title: Reduced echelon form modulo a large prime
    rows: [modulus, rows, cols, rank]
    columns: [residua, ntl, flint, {ratio: [{min: [ntl, flint]}, residua], label: speed-up}]
---
name: modn-nullspace
title: Nullspace modulo a large prime
workload: modn-nullspace
implementations: [residua, ntl, flint]
repetitions: 5
sample_time: 0.01
sweep:
  - {rows: 101, cols: 151, rank: 96, modulus: 2^255-19, structure: [random, echelon]}
profiles:
  smoke:
    sweep: {rows: 7, cols: 9, rank: 5, modulus: 2^255-19}
    repetitions: 2
    sample_time: 0.002
tables:
  - name: time
    title: Nullspace modulo a large prime
    rows: [structure, modulus, rows, cols, rank]
    columns: [residua, ntl, flint, {ratio: [{min: [ntl, flint]}, residua], label: speed-up}]
