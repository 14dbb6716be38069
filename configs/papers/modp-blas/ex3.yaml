name: modp-ex3
title: "Experiment 3: matrix products"
description: >-
  Inner products with delayed reduction against Strassen-Winograd, modulo the largest prime of each
  width and two that are a bit shorter, which let reductions be delayed. The paper's table is unreadable in the scan, so there is no published column.
paper: modp-blas
workload: modp-matmul
implementations: [inner-product, strassen-winograd, residua, ntl, flint, fflas]
repetitions: 9
sample_time: 0.01
sweep:
  size: [32, 64, 128, 256]
  modulus: [251, 32749, 65521, 2147483647, 4294967291]
profiles:
  smoke: {sweep: {size: 65, modulus: [251, 4294967291]}, repetitions: 2, sample_time: 0.001}
  full:
    sweep:
      size: [32, 64, 128, 256, 512, 1024]
      modulus: [251, 32749, 65521, 2147483647, 4294967291]

tables:
  - name: table
    title: Time to multiply
    rows: [word_bits, modulus, size]
    columns:
      - inner-product
      - strassen-winograd
      - {ratio: [inner-product, strassen-winograd], label: inner product / Strassen-Winograd}
      - ntl
      - flint
      - fflas
      - residua
      - {ratio: [{min: [ntl, flint, fflas]}, residua], label: fastest library / residua}

figures:
  - name: time
    title: Time to multiply
    x: size
    panels: modulus
    series: [inner-product, strassen-winograd, ntl, flint, fflas, residua]

claims:
  - name: width-matters
    text: The speed of a product depends strongly on the width of p (1.5 times, from 8 to 31 bits).
    kind: ratio
    quantity:
      ratio: [{time: inner-product, at: {modulus: 2147483647, word_bits: 32}}, inner-product]
    where: {modulus: 251}
    above: 1.5
