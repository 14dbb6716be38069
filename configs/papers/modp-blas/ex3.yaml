name: modp-ex3
title: "Experiment 3: matrix products"
description: >-
  Inner products with delayed reduction against Strassen-Winograd, modulo the largest prime of each
  width. The paper's table is unreadable in the scan, so there is no published column.
paper: modp-blas
workload: modp-matmul
implementations: [inner-product, strassen-winograd, residua, ntl, flint, fflas]
sweep:
  size: [64, 128, 256, 512]
  modulus: [251, 65521, 4294967291]
profiles:
  smoke: {sweep: {size: 65, modulus: [251, 4294967291]}, repetitions: 2, sample_time: 0.001}
  full: {sweep: {size: [32, 64, 128, 256, 512, 1024], modulus: [251, 65521, 4294967291]}}

tables:
  - name: table
    title: Time to multiply
    rows: [word_bits, size]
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
    panels: word_bits
    series: [inner-product, strassen-winograd, ntl, flint, fflas, residua]

claims:
  - name: width-matters
    text: The speed of a product depends strongly on the width of p (by 1.5 times or more).
    kind: ratio
    quantity:
      ratio:
        - {max: [inner-product], across: [modulus, word_bits]}
        - {min: [inner-product], across: [modulus, word_bits]}
    where: {word_bits: 32}
    above: 1.5
