name: gf2n-inverse
title: Inverse over GF(2^n)
description: >-
  Random nonsingular matrices. The field of 8 bits is that of 0x11d, the only one that ISA-L has;
  M4RIE stops at 16 bits.
workload: gf2n-inverse
target_level: avx512
implementations: [residua, ntl, m4rie, isal]
sweep:
  - {size: [6, 32, 255], bits: 8}
  - {size: 255, bits: 16, implementations: [residua, ntl, m4rie]}
  - {size: 255, bits: 32, implementations: [residua, ntl]}
repetitions: 7
profiles:
  smoke:
    sweep:
      - {size: [6, 32], bits: 8}
      - {size: 32, bits: 32, implementations: [residua, ntl]}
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
      - &speed-up {ratio: [{min: [ntl, m4rie, isal]}, residua], label: speed-up}

figures:
  - name: time
    title: Time to invert
    x: [bits, size]
    series: [residua, ntl, m4rie, isal]

claims:
  - name: size-6-bits-8
    text: At size 6 and 8 bits, residua is over 3 times as fast as the fastest baseline.
    kind: ratio
    quantity: *speed-up
    where: {size: 6, bits: 8}
    above: 3
  - name: size-32-bits-8
    text: At size 32 and 8 bits, residua is over 15 times as fast as the fastest baseline.
    kind: ratio
    quantity: *speed-up
    where: {size: 32, bits: 8}
    above: 15
  - name: size-255-bits-8
    text: At size 255 and 8 bits, residua is over 15 times as fast as the fastest baseline.
    kind: ratio
    quantity: *speed-up
    where: {size: 255, bits: 8}
    above: 15
  - name: size-255-bits-16
    text: At size 255 and 16 bits, residua is over 100 times as fast as the fastest baseline.
    kind: ratio
    quantity: *speed-up
    where: {size: 255, bits: 16}
    above: 100
  - name: size-255-bits-32
    text: At size 255 and 32 bits, residua is over 50 times as fast as the fastest baseline.
    kind: ratio
    quantity: *speed-up
    where: {size: 255, bits: 32}
    above: 50
