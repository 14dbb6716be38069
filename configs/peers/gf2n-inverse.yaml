name: gf2n-inverse
title: Inverse over GF(2^n)
description: >-
  Random nonsingular matrices. The field of 8 bits is that of 0x11d, the only one that ISA-L has;
  M4RIE stops at 16 bits, and leaves GF(2) to M4RI.
workload: gf2n-inverse
implementations: [residua, ntl, m4rie, isal, flint, gf-complete]
sweep:
  - {size: [6, 32, 255], bits: 8}
  - {size: 255, bits: 16, implementations: [residua, ntl, m4rie, flint, gf-complete]}
  - {size: 255, bits: 32, implementations: [residua, ntl, flint, gf-complete]}
  - {size: [512, 2048, 4096], bits: 1, implementations: [residua, ntl, m4rie]}
repetitions: 7
profiles:
  smoke:
    sweep:
      - {size: [6, 32], bits: 8}
      - {size: 32, bits: 32, implementations: [residua, ntl, flint, gf-complete]}
    repetitions: 2
    sample_time: 0.002

tables:
  - name: times
    title: Time to invert
    rows: [bits, size]
    columns:
      - residua
      - ntl
      - m4rie
      - isal
      - flint
      - gf-complete
      - &speed-up {ratio: [{min: [ntl, m4rie, isal, flint, gf-complete]}, residua], label: speed-up}

figures:
  - name: time
    title: Time to invert
    x: [bits, size]
    series: [residua, ntl, m4rie, isal, flint, gf-complete]

claims:
  - &size-2048-bits-1
    name: size-2048-bits-1-avx2
    text: At size 2048 and 1 bit, Residua is faster than any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 2048, bits: 1}
    above: 1
  - <<: *size-2048-bits-1
    name: size-2048-bits-1-avx512
    level: avx512
  - &size-6-bits-8
    name: size-6-bits-8-avx2
    text: At size 6 and 8 bits, Residua is over 8 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 6, bits: 8}
    above: 8
  - <<: *size-6-bits-8
    name: size-6-bits-8-avx512
    level: avx512
  - &size-32-bits-8
    name: size-32-bits-8-avx2
    text: At size 32 and 8 bits, Residua is over 35 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 32, bits: 8}
    above: 35
  - <<: *size-32-bits-8
    name: size-32-bits-8-avx512
    level: avx512
  - &size-255-bits-8
    name: size-255-bits-8-avx2
    text: At size 255 and 8 bits, Residua is over 8 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 255, bits: 8}
    above: 8
  - <<: *size-255-bits-8
    name: size-255-bits-8-avx512
    text: At size 255 and 8 bits, Residua is over 15 times as fast as any baseline.
    level: avx512
    above: 15
  - &size-255-bits-16
    name: size-255-bits-16-avx2
    text: At size 255 and 16 bits, Residua is over 55 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 255, bits: 16}
    above: 55
  - <<: *size-255-bits-16
    name: size-255-bits-16-avx512
    text: At size 255 and 16 bits, Residua is over 100 times as fast as any baseline.
    level: avx512
    above: 100
  - &size-255-bits-32
    name: size-255-bits-32-avx2
    text: At size 255 and 32 bits, Residua is over 15 times as fast as any baseline.
    level: avx2
    kind: ratio
    quantity: *speed-up
    where: {size: 255, bits: 32}
    above: 15
  - <<: *size-255-bits-32
    name: size-255-bits-32-avx512
    text: At size 255 and 32 bits, Residua is over 50 times as fast as any baseline.
    level: avx512
    above: 50
