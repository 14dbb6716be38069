name: modp-gcd
title: The polynomial GCD modulo a prime
description: >-
  The primes have 2, 8, 16, 31, 50 and 62 bits, and none of them suits transforms but 998244353.
  Modulo 2, NTL and PARI get their polynomials packed into words, while Residua's time includes
  packing them. PARI falls far behind as the degree grows, and is left out above 2000.
workload: modp-gcd
implementations: [residua, ntl, flint, pari]
repetitions: 5
sample_time: 0.003
sweep:
  - {degree: 2000, gcd_degree: [0, 1000], modulus: [1000000000000037, 1125899906842597]}
  - {degree: 2000, gcd_degree: 0, modulus: [251, 65521, 998244353]}
  - degree: [7, 301, 2000]
    gcd_degree: 2
    modulus: [2, 3, 2147483647, 4611686018427387847]
  - {degree: [7, 301], gcd_degree: 2, modulus: 1000000000000037}
  - degree: 20011
    other_degree: [11, 20011]
    gcd_degree: 5
    modulus: [2, 3, 1000000000000037, 4611686018427387847]
    implementations: [residua, ntl, flint]
profiles:
  smoke:
    sweep: {degree: 41, gcd_degree: 10, modulus: [2, 1000000000000037]}
    repetitions: 2
    sample_time: 0.001

tables:
  - name: time
    title: Time to find the GCD modulo a prime
    rows: [modulus, degree, other_degree, gcd_degree]
    columns:
      - residua
      - ntl
      - flint
      - pari
      - &speed-up {ratio: [{min: [ntl, flint, pari]}, residua], label: speed-up}

claims:
  - &degree-2000
    name: degree-2000-avx2
    text: At degree 2000 modulo a 50-bit prime, Residua is over 1.5 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {degree: 2000, modulus: [1000000000000037, 1125899906842597]}
    above: 1.5
  - <<: *degree-2000
    name: degree-2000-avx512
    level: avx512
