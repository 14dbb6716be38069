name: gf2n-fractions-gf8
paper: gf2n-fractions
title: "Tables 1 and 2: the field of 8 elements"
description: Every product and quotient modulo x^3 + x + 1, in the thesis's fixed arithmetic.
workload: gf2n-arithmetic
implementations: [multiply, divide]
sweep:
  - {bits: 3, length: 1, a: {from: 0, to: 7, step: 1}, b: 0, implementations: [multiply]}
  - {bits: 3, length: 1, a: {from: 0, to: 7, step: 1}, b: {from: 1, to: 7, step: 1}}
repetitions: 1
sample_time: 0.0001
profiles:
  smoke:
    sweep: {bits: 3, length: 1, a: {from: 0, to: 7, step: 1}, b: 3}

published: {file: gf8.csv, source: "Miyamoto, Tables 1 and 2"}

tables:
  - name: table1
    title: "Table 1: a times b"
    rows: [b]
    where: {a: 0}
    columns:
      - {counter: result, of: multiply, at: {a: 0}, label: "a = 0"}
      - {counter: result, of: multiply, at: {a: 1}, label: "a = 1"}
      - {counter: result, of: multiply, at: {a: 2}, label: "a = 2"}
      - {counter: result, of: multiply, at: {a: 3}, label: "a = 3"}
      - {counter: result, of: multiply, at: {a: 4}, label: "a = 4"}
      - {counter: result, of: multiply, at: {a: 5}, label: "a = 5"}
      - {counter: result, of: multiply, at: {a: 6}, label: "a = 6"}
      - {counter: result, of: multiply, at: {a: 7}, label: "a = 7"}
  - name: table2
    title: "Table 2: a over b"
    rows: [b]
    where: {a: 0, b: [1, 2, 3, 4, 5, 6, 7]}
    columns:
      - {counter: result, of: divide, at: {a: 0}, label: "a = 0"}
      - {counter: result, of: divide, at: {a: 1}, label: "a = 1"}
      - {counter: result, of: divide, at: {a: 2}, label: "a = 2"}
      - {counter: result, of: divide, at: {a: 3}, label: "a = 3"}
      - {counter: result, of: divide, at: {a: 4}, label: "a = 4"}
      - {counter: result, of: divide, at: {a: 5}, label: "a = 5"}
      - {counter: result, of: divide, at: {a: 6}, label: "a = 6"}
      - {counter: result, of: divide, at: {a: 7}, label: "a = 7"}

figures:
  - name: permutations
    title: Multiplying or dividing by b permutes the field
    x: a
    panels: b
    series:
      - {counter: result, of: multiply, label: a times b}
      - {counter: result, of: divide, label: a over b}
    x_label: element a
    y_label: resulting element
    x_scale: linear
    y_scale: linear

claims:
  - name: same-products
    text: The products are those of Table 1.
    origin: paper
    source: Table 1
    subject: The product
    see: table1
    kind: agreement
    quantity: {counter: result, of: multiply}
    with: {published: product}
    tolerance: 0
  - name: same-quotients
    text: The quotients are those of Table 2.
    origin: paper
    source: Table 2
    subject: The quotient
    see: table2
    kind: agreement
    quantity: {counter: result, of: divide}
    with: {published: quotient}
    where: {b: [1, 2, 3, 4, 5, 6, 7]}
    tolerance: 0
