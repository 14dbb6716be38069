name: modp-ex2
title: "Experiment 2: a x + y modulo p"
description: >-
  The modulus is the largest prime of 8, 16 or 32 bits, and the dividend a x + y has twice its width.
paper: modp-blas
workload: modp-axpy
implementations: [percent, t8, t12, t16, reciprocal, residua, ntl, flint, fflas]
sweep: {length: 16384, modulus: [251, 65521, 4294967291]}
profiles:
  smoke: {sweep: {length: 1000, modulus: [251, 4294967291]}, repetitions: 2, sample_time: 0.001}
  full: {repetitions: 21, sample_time: 0.05}

published:
  file: ex2.csv
  source: Hyodo, Murao and Saito, section 4

tables:
  - name: table
    title: Million elements a second, today and as published
    note: >-
      P4 is a Pentium 4 at 2.8 GHz and PM a Pentium M at 1.4 GHz, both with gcc 3.2.2. In the row
      for 8-bit residues the scan has lost the empty cells, so the columns are inferred.
    rows: [word_bits]
    columns:
      - {rate: percent, label: "%"}
      - {rate: t8, label: T8}
      - {rate: t12, label: T12}
      - {rate: t16, label: T16}
      - {rate: reciprocal, label: D}
      - {published: pentium4_percent, unit: M/s, label: "P4 %"}
      - {published: pentium4_t8, unit: M/s, label: "P4 T8"}
      - {published: pentium4_t12, unit: M/s, label: "P4 T12"}
      - {published: pentium4_t16, unit: M/s, label: "P4 T16"}
      - {published: pentium4_reciprocal, unit: M/s, label: "P4 D"}
      - {published: pentium_m_percent, unit: M/s, label: "PM %"}
      - {published: pentium_m_t8, unit: M/s, label: "PM T8"}
      - {published: pentium_m_t12, unit: M/s, label: "PM T12"}
      - {published: pentium_m_t16, unit: M/s, label: "PM T16"}
      - {published: pentium_m_reciprocal, unit: M/s, label: "PM D"}
  - name: libraries
    title: Million elements a second, with the fast path and the libraries
    rows: [word_bits]
    columns:
      - {max: [{rate: percent}, {rate: t8}, {rate: t12}, {rate: t16}, {rate: reciprocal}],
         label: best of the paper's}
      - {rate: ntl}
      - {rate: flint}
      - {rate: fflas}
      - {rate: residua}
      - {ratio: [{min: [ntl, flint, fflas]}, residua], label: fastest library / residua}

figures:
  - name: rates
    title: Speed of each method
    x: [word_bits]
    y_scale: log
    series:
      - {rate: percent}
      - {rate: t8}
      - {rate: t12}
      - {rate: t16}
      - {rate: reciprocal}
      - {rate: residua}
      - {rate: ntl}
      - {rate: flint}
      - {rate: fflas}
      - {published: pentium4_percent, unit: M/s, of: percent, label: "percent, Pentium 4"}
      - {published: pentium4_t8, unit: M/s, of: t8, label: "t8, Pentium 4"}

claims:
  - name: t8-beats-percent
    text: Tables of 8 bits beat the operator % in nearly every row.
    kind: ratio
    quantity: {ratio: [percent, t8]}
    above: 1
    share: 0.8
  - name: larger-tables-gain-little
    text: Tables of 12 or 16 bits gain little over those of 8 bits (under 1.3 times, in two rows of three).
    kind: ratio
    quantity: {ratio: [t8, {min: [t12, t16]}]}
    below: 1.3
    share: 0.66
  - name: reciprocal-is-slowest
    text: The floating-point reciprocal is the slowest method in most rows.
    kind: ratio
    quantity: {ratio: [reciprocal, {max: [percent, t8, t12, t16]}]}
    above: 1
    share: 0.51
  - name: width-matters
    text: Speed depends strongly on the width of p (by 1.5 times or more, with tables of 8 bits).
    kind: ratio
    quantity:
      ratio:
        - {max: [t8], across: [modulus, word_bits]}
        - {min: [t8], across: [modulus, word_bits]}
    where: {word_bits: 32}
    above: 1.5
