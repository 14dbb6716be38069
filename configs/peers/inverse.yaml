name: inverse
title: Exact inverse
description: >
  At size 300 a baseline takes many seconds, so the default profile runs only NTL, which is the
  fastest of them there: see `inverse-large`. The full profile runs all.
workload: inverse
implementations: [residua, ntl, flint, flint-stock, gmp, pari]
repetitions: 9
sweep:
  - &small {size: 10, digits: 5}
  - {size: 100, digits: 5}
  - {size: 20, digits: 250}
  - {size: 300, digits: 5, implementations: [residua, ntl]}
profiles:
  smoke: {sweep: *small, repetitions: 2, sample_time: 0.002}
  full:
    sweep:
      - {size: [10, 100, 300], digits: 5}
      - {size: 20, digits: 250}

tables:
  - name: time
    title: Inverse of a random matrix
    rows: [digits, size]
    columns:
      - residua
      - ntl
      - flint
      - flint-stock
      - gmp
      - pari
      - &speedup {ratio: [{min: [ntl, flint, flint-stock, gmp, pari]}, residua], label: speed-up}
      - {counter: primes, of: residua}
      - {memory: residua, label: peak memory}

claims:
  - &size-10
    name: size-10-avx2
    text: At size 10 with 5 digits, Residua is over 3 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speedup
    where: {size: 10, digits: 5}
    above: 3
  - <<: *size-10
    name: size-10-avx512
    level: avx512
  - &size-100
    name: size-100-avx2
    text: At size 100 with 5 digits, Residua is over 8 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speedup
    where: {size: 100, digits: 5}
    above: 8
  - <<: *size-100
    name: size-100-avx512
    text: At size 100 with 5 digits, Residua is over 15 times as fast as any baseline.
    level: avx512
    above: 15
  - &size-300
    name: size-300-avx2
    text: At size 300 with 5 digits, Residua is over 10 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speedup
    where: {size: 300, digits: 5}
    above: 10
  - <<: *size-300
    name: size-300-avx512
    text: At size 300 with 5 digits, Residua is over 15 times as fast as any baseline.
    level: avx512
    above: 15
  - &size-20
    name: size-20-avx2
    text: At size 20 with 250 digits, Residua is over 4 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speedup
    where: {size: 20, digits: 250}
    above: 4
  - <<: *size-20
    name: size-20-avx512
    text: At size 20 with 250 digits, Residua is over 8 times as fast as any baseline.
    level: avx512
    above: 8
---
name: inverse-large
title: Exact inverse of sizes 300 and 600
description: >-
  Two samples, to show which baseline is the fastest at size 300, and how the lead over it grows. At
  size 600, one sample of NTL takes minutes.
workload: inverse
implementations: [residua, ntl, flint, pari]
repetitions: 2
timeout: 15m
sweep:
  - {size: 300, digits: 5}
  - {size: 600, digits: 5, implementations: [residua, ntl]}
profiles:
  smoke: {sweep: {size: 10, digits: 5}, sample_time: 0.002}
  full: {repetitions: 7}

tables:
  - name: time
    title: Inverse of a random matrix
    rows: [digits, size]
    columns: [residua, ntl, flint, pari, {ratio: [ntl, residua], label: NTL / residua}]
