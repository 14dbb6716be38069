name: modp-ex1
title: "Experiment 1: reducing a vector"
description: >-
  Random words of each width are reduced modulo the largest prime of 8, 16 or 32 bits. The paper
  gives neither its primes nor its length; these vectors stay in the second-level cache.
paper: modp-blas
about:
  title: On implementing matrix computation and basic linear algebra
  authors: Noriko Hyodo, Hirokazu Murao and Tomokatsu Saito
  citation: 行列計算と基本線形演算の実装法について
  summary: >-
    The paper finds that small look-up tables reduce modulo p faster than the division instruction.
  figure: gain
workload: modp-reduce
implementations: [percent, t8, t12, t16, reciprocal, residua, ntl, flint, fflas, cycle]
sweep:
  - {length: 16384, modulus: 251, dividend_bits: [16, 32]}
  - {length: 16384, modulus: 65521, dividend_bits: [16, 32]}
  - {length: 16384, modulus: 4294967291, dividend_bits: [32, 64]}
repetitions: 11
sample_time: 0.01
budget: 25
profiles:
  smoke:
    sweep:
      - {length: 1000, modulus: 251, dividend_bits: 16}
      - {length: 1000, modulus: 4294967291, dividend_bits: 32}
    repetitions: 2
    sample_time: 0.001
    budget: 0
  full: {repetitions: 21, sample_time: 0.05, budget: 120}

published:
  file: ex1.csv
  any: [length]
  source: Hyodo, Murao and Saito, section 4

labels: {word_bits: bits of p, modulus: p, dividend_bits: dividend bits}

tables:
  - name: table
    title: Million elements a second, today and as published
    note: >-
      P4 is a Pentium 4 at 2.8 GHz and PM a Pentium M at 1.4 GHz, both with gcc 3.2.2. In the rows
      for 16-bit dividends the scan has lost the empty cells, so the columns are inferred.
    rows: [word_bits, dividend_bits]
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
    rows: [word_bits, dividend_bits]
    columns:
      - {max: [{rate: percent}, {rate: t8}, {rate: t12}, {rate: t16}, {rate: reciprocal}],
         label: best of the paper's}
      - {rate: ntl}
      - {rate: flint}
      - {rate: fflas}
      - {rate: residua}
      - {ratio: [{min: [ntl, flint, fflas]}, residua], label: fastest library / residua}
  - name: cycles
    title: Clock cycles for each element
    rows: [word_bits, dividend_bits]
    columns:
      - &percent-cycles {ratio: [percent, cycle], label: "%"}
      - &t8-cycles {ratio: [t8, cycle], label: T8}
      - &t12-cycles {ratio: [t12, cycle], label: T12}
      - &t16-cycles {ratio: [t16, cycle], label: T16}
      - &reciprocal-cycles {ratio: [reciprocal, cycle], label: D}
      - &paper-percent-cycles
        ratio: [{published: pentium4_mhz}, {published: pentium4_percent}]
        label: "P4 %"
      - &paper-reciprocal-cycles
        ratio: [{published: pentium4_mhz}, {published: pentium4_reciprocal}]
        label: P4 D

figures:
  - name: gain
    title: The gain of tables over the operator %, today and in the paper
    x: [word_bits, dividend_bits]
    series:
      - {ratio: [{rate: t8}, {rate: percent}], label: today}
      - ratio: [{published: pentium4_t8, of: t8}, {published: pentium4_percent}]
        label: "paper, Pentium 4"
      - ratio: [{published: pentium_m_t8, of: t8}, {published: pentium_m_percent}]
        label: "paper, Pentium M"
    y_label: speed of T8 / speed of %
  - name: rates
    title: Speed of each method
    x: [word_bits, dividend_bits]
    y_scale: log
    series:
      - {rate: percent, label: operator %}
      - {rate: t8, label: tables of 8 bits}
      - {rate: t12, label: tables of 12 bits}
      - {rate: t16, label: tables of 16 bits}
      - {rate: reciprocal, label: reciprocal}
      - {rate: residua, label: Residua's fast path}
    y_label: million elements a second

# One machine of today stands against one of the paper's, so each criterion must hold on the
# Pentium 4 and on the Pentium M, each by itself. A factor of 2 is the least that the paper's summary
# calls a speed-up.
claims:
  - name: t8-beats-percent
    main: true
    text: For reducing a vector, tables of 8 bits beat the operator % in nearly all cases.
    origin: paper
    source: sections 4 and 7
    subject: The speed of T8 over that of %
    see: gain
    kind: ratio
    quantity: {ratio: [percent, t8]}
    on_published:
      - {ratio: [{published: pentium4_t8}, {published: pentium4_percent}]}
      - {ratio: [{published: pentium_m_t8}, {published: pentium_m_percent}]}
    above: 1
    share: 0.66  # two rows in three, as on the Pentium 4
    cause:
      text: >-
        Division has become cheap: % takes {percent} cycles for each element here, and took {then}
        on the Pentium 4. The look-ups and additions of T8 take {t8}.
      values: {percent: *percent-cycles, then: *paper-percent-cycles, t8: *t8-cycles}
  - name: t12-gains-little
    text: For reducing a vector, tables of 12 bits gain almost nothing over those of 8 bits.
    origin: paper
    source: section 4
    subject: The speed of T12 over that of T8
    see: table
    kind: ratio
    quantity: {ratio: [t8, t12]}
    on_published:
      - {ratio: [{published: pentium4_t12}, {published: pentium4_t8}]}
      - {ratio: [{published: pentium_m_t12}, {published: pentium_m_t8}]}
    where: {dividend_bits: [32, 64]}  # the rows for which the paper has T12
    below: 1.3  # the greatest gain in the paper's table is 1.26
    cause: &tables
      text: >-
        Larger tables need fewer look-ups, and today's caches hold them: an element takes {t8}
        cycles with T8, {t12} with T12 and {t16} with T16.
      values: {t8: *t8-cycles, t12: *t12-cycles, t16: *t16-cycles}
  - name: t16-is-sometimes-slower
    text: For reducing a vector, tables of 16 bits are sometimes slower than those of 8 bits.
    origin: paper
    source: section 4
    subject: The speed of T16 over that of T8
    see: table
    kind: ratio
    quantity: {ratio: [t8, t16]}
    on_published:
      - {ratio: [{published: pentium4_t16}, {published: pentium4_t8}]}
      - {ratio: [{published: pentium_m_t16}, {published: pentium_m_t8}]}
    below: 1
    share: 0.16  # one row, as on the Pentium M
    cause: *tables
  - name: width-matters
    text: The speed of reducing a vector depends strongly on the size of p.
    origin: paper
    source: section 4
    subject: The best method's speed in the fastest row over that in the slowest
    see: table
    kind: ratio
    quantity:
      ratio:
        - max: [&best {min: [percent, t8, t12, t16, reciprocal]}]
          across: &rows [modulus, word_bits, dividend_bits]
        - {min: [*best], across: *rows}
    on_published:
      - ratio:
          - max:
              - &best-pentium4
                max:
                  - {published: pentium4_percent}
                  - {published: pentium4_t8}
                  - {published: pentium4_t12}
                  - {published: pentium4_t16}
                  - {published: pentium4_reciprocal}
            across: *rows
          - {min: [*best-pentium4], across: *rows}
      - ratio:
          - max:
              - &best-pentium-m
                max:
                  - {published: pentium_m_percent}
                  - {published: pentium_m_t8}
                  - {published: pentium_m_t12}
                  - {published: pentium_m_t16}
                  - {published: pentium_m_reciprocal}
            across: *rows
          - {min: [*best-pentium-m], across: *rows}
    above: 2
  - name: reciprocal-is-slowest
    text: >-
      For reducing a vector, the floating-point reciprocal is the slowest method in most rows,
      as it is in the paper's table.
    origin: ours
    subject: The time of the reciprocal over that of the slowest other method
    see: cycles
    kind: ratio
    quantity: {ratio: [reciprocal, {max: [percent, t8, t12, t16]}]}
    on_published:
      - ratio:
          - min:
              - {published: pentium4_percent}
              - {published: pentium4_t8}
              - {published: pentium4_t12}
              - {published: pentium4_t16}
          - {published: pentium4_reciprocal}
      - ratio:
          - min:
              - {published: pentium_m_percent}
              - {published: pentium_m_t8}
              - {published: pentium_m_t12}
              - {published: pentium_m_t16}
          - {published: pentium_m_reciprocal}
    where: {dividend_bits: [32, 64]}  # the rows for which the paper has it
    above: 1
    share: 0.51
    cause:
      text: The reciprocal takes {now} cycles for each element here, and took {then} on the Pentium 4.
      values: {now: *reciprocal-cycles, then: *paper-reciprocal-cycles}
