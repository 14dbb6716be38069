name: matrix-horner-products
title: The products on the critical path of Algorithm 2
description: >-
  The paper estimates time in products of a matrix and a vector, with a core for each block. They
  are counted and not timed, so one thread finds them and every machine gives the same. One block is
  the sequential rule.
paper: matrix-horner
workload: horner
implementations: [parallel]
sweep: {size: 256, digits: 1, blocks: [1, 2, 8]}
repetitions: 1
profiles:
  smoke: {sweep: {size: 32, digits: 1, blocks: [1, 2, 8]}, sample_time: 0.002}

published: {file: products.csv, source: "Tajima, Ohara and Terui, Example 2"}

tables:
  - name: products
    title: Products that Algorithm 2 waits for
    rows: [blocks]
    columns:
      - &products {counter: critical_products, of: parallel, label: counted}
      - &paper-products {published: products, label: estimated in the paper}

# The example rounds the 31 products of each parallel step up to 32, which is 3%.
claims:
  - name: example-2
    text: At degree 256, eight blocks wait for about 71 products, where the sequential rule has 255.
    origin: paper
    source: section 3.1, Example 2
    subject: The number of products
    kind: agreement
    quantity: *products
    with: *paper-products
    where: {size: 256, blocks: [1, 8]}
    tolerance: 0.032
  - name: remark-1
    text: Two equal blocks wait for about as many products as the sequential rule.
    origin: paper
    source: section 3.1, Remark 1
    subject: The number of products with two blocks over that with one
    kind: ratio
    quantity: {ratio: [*products, {<<: *products, at: {blocks: 1}}]}
    where: {size: 256, blocks: 2}
    above: 0.968
    below: 1.032
