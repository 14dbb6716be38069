name: modp-charpoly
title: Characteristic polynomial modulo a prime
description: >-
  Random matrices, and matrices with many invariant factors. NTL and PARI are far behind on large
  matrices, and are left out there.
workload: modp-charpoly
implementations: [residua, flint, fflas, ntl, pari]
repetitions: 5
sample_time: 0.005
sweep:
  - {size: [5, 33, 127], modulus: 65521}
  - {size: 500, modulus: 65521, implementations: &leaders [residua, flint, fflas]}
  - {size: 201, modulus: [2, 251, 4294967291, 2305843009213693951], implementations: *leaders}
  - size: 201
    modulus: 65521
    structure: [blocks, half-rank, nilpotent, permutation, sparse]
    implementations: *leaders
profiles:
  smoke:
    sweep:
      - {size: 9, modulus: [251, 65521], structure: [random, nilpotent]}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Characteristic polynomial modulo a prime
    rows: [structure, modulus, size]
    columns:
      - residua
      - flint
      - fflas
      - ntl
      - pari
      - &speed-up {ratio: [{min: [flint, fflas, ntl, pari]}, residua], label: speed-up}

claims:
  - &size-500
    name: size-500-avx2
    text: At size 500 modulo 65521, Residua is over 1.2 times as fast as FFLAS-FFPACK and FLINT.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 500, modulus: 65521}
    above: 1.2
  - <<: *size-500
    name: size-500-avx512
    level: avx512
---
name: modp-minpoly
title: Minimal polynomial modulo a prime
description: >-
  Random matrices, and matrices with many invariant factors. FFLAS-FFPACK takes the polynomial of
  one random vector, which proves nothing, so the speed-up is over the other two. PARI is far behind
  on large matrices, and is left out there.
workload: modp-minpoly
implementations: [residua, flint, fflas, pari]
repetitions: 5
sample_time: 0.005
sweep:
  - {size: [5, 33], modulus: 65521}
  - {size: 256, modulus: 65521, implementations: &leaders [residua, flint, fflas]}
  - {size: 201, modulus: [2, 4294967291, 2305843009213693951], implementations: *leaders}
  - size: 131
    modulus: [3, 65521]
    structure: [blocks, half-rank, nilpotent, identity, sparse]
    implementations: *leaders
profiles:
  smoke:
    sweep:
      - {size: 9, modulus: [2, 65521], structure: [random, nilpotent]}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Minimal polynomial modulo a prime
    rows: [structure, modulus, size]
    columns:
      - residua
      - flint
      - fflas
      - pari
      - &speed-up {ratio: [{min: [flint, pari]}, residua], label: speed-up}

claims:
  - &size-256
    name: size-256-avx2
    text: At size 256 modulo 65521, Residua is over 5 times as fast as FLINT.
    level: avx2
    kind: ratio
    quantity: {ratio: [flint, residua]}
    where: {size: 256, modulus: 65521}
    above: 5
  - <<: *size-256
    name: size-256-avx512
    level: avx512
---
name: gf2n-charpoly
title: Characteristic polynomial over GF(2^n)
description: Random matrices. Both baselines are slow in large fields, so the sizes are small there.
workload: gf2n-charpoly
implementations: [residua, flint, pari]
repetitions: 5
sample_time: 0.005
sweep:
  - {size: [5, 63], bits: 8}
  - {size: 129, bits: [1, 8, 16], implementations: [residua, flint]}
  - {size: 31, bits: 64}
profiles:
  smoke: {sweep: {size: 9, bits: [1, 8, 33]}, repetitions: 2, sample_time: 0.002}

tables:
  - name: time
    title: Characteristic polynomial over GF(2^n)
    rows: [bits, size]
    columns: [residua, flint, pari, {ratio: [{min: [flint, pari]}, residua], label: speed-up}]
---
name: gf2n-minpoly
title: Minimal polynomial over GF(2^n)
description: Random matrices, and matrices with many invariant factors.
workload: gf2n-minpoly
implementations: [residua, flint, pari]
repetitions: 5
sample_time: 0.005
sweep:
  - {size: 5, bits: 8}
  - {size: 101, bits: 8, structure: [random, blocks, half-rank], implementations: [residua, flint]}
  - {size: 31, bits: 64}
profiles:
  smoke:
    sweep: {size: 9, bits: [1, 8, 33], structure: [random, nilpotent]}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: time
    title: Minimal polynomial over GF(2^n)
    rows: [structure, bits, size]
    columns: [residua, flint, pari, {ratio: [{min: [flint, pari]}, residua], label: speed-up}]
