name: modp-rref
title: Reduced row echelon form modulo a prime
description: >-
  FFLAS-FFPACK takes odd primes below 2^32.5.
workload: modp-rref
implementations: [residua, flint, fflas]
repetitions: 5
sample_time: 0.005
sweep:
  - {rows: 1000, cols: 1000, rank: [900, 1000], modulus: 65521}
  - {rows: 1000, cols: 1500, modulus: 65521}
  - {rows: 201, cols: 307, rank: 170, modulus: [2, 251, 4294967291, 2^63-25],
     implementations: [residua, flint, fflas]}
  - {rows: 1000, cols: 61, rank: 50, modulus: 65521, implementations: [residua, flint, fflas]}
  - {rows: 13, cols: 17, modulus: 65521}
profiles:
  smoke:
    sweep:
      - {rows: 7, cols: 9, rank: 5, modulus: 251}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Reduced row echelon form modulo a prime
    rows: [modulus, rows, cols, rank]
    columns:
      - residua
      - flint
      - fflas
      - &over-flint {ratio: [flint, residua], label: over FLINT}
      - {ratio: [{min: [flint, fflas]}, residua], label: speed-up}

claims:
  - &size-1000
    name: size-1000-avx2
    text: At size 1000 modulo 65521, Residua is over 1.5 times as fast as FLINT.
    level: avx2
    kind: ratio
    quantity: *over-flint
    where: {rows: 1000, cols: [1000, 1500], modulus: 65521}
    above: 1.5
  - <<: *size-1000
    name: size-1000-avx512
    level: avx512
---
name: modp-nullspace
title: Nullspace modulo a prime
description: >-
  A baseline may give any basis. PARI is left out of the large points, where it is far behind.
workload: modp-nullspace
implementations: [residua, flint, fflas, ntl, pari]
repetitions: 5
sample_time: 0.005
sweep:
  - {rows: 1000, cols: 1000, rank: [900, 1000], modulus: 65521,
     implementations: [residua, flint, fflas, ntl]}
  - {rows: 1000, cols: 1500, modulus: 65521, implementations: [residua, flint, fflas, ntl]}
  - {rows: 201, cols: 307, rank: 170, modulus: [2, 251, 4294967291, 2^63-25],
     implementations: [residua, flint, fflas]}
  - {rows: 1000, cols: 61, rank: 50, modulus: 65521, implementations: [residua, flint, fflas]}
  - {rows: 13, cols: 17, modulus: 65521}
profiles:
  smoke:
    sweep:
      - {rows: 7, cols: 9, rank: 5, modulus: 251}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Nullspace modulo a prime
    rows: [modulus, rows, cols, rank]
    columns:
      - residua
      - flint
      - fflas
      - ntl
      - pari
      - &over-flint {ratio: [flint, residua], label: over FLINT}
      - {ratio: [{min: [flint, fflas, ntl, pari]}, residua], label: speed-up}

claims:
  - &size-1000
    name: size-1000-avx2
    text: At size 1000 modulo 65521, Residua is over 1.5 times as fast as FLINT.
    level: avx2
    kind: ratio
    quantity: *over-flint
    where: {rows: 1000, cols: [1000, 1500], modulus: 65521}
    above: 1.5
  - <<: *size-1000
    name: size-1000-avx512
    level: avx512
