name: generalized-inverse-4
paper: generalized-inverse
title: "Experiment 4: the three phases of Penrose's method by CRT"
description: >-
  On a 10 by 5 matrix of rank 4: the images modulo each prime, Garner's recombination, and a Farey
  fraction for each entry by the extended Euclidean algorithm.
workload: pseudoinverse
implementations: [penrose-crt]
sweep:
  rows: 10
  cols: 5
  rank: 4
  digits: [10, 20, 40, 60, 80, 100, 200, 300, 400, 500, 600, 700, 800]
repetitions: 9
profiles:
  smoke:
    sweep: {rows: 10, cols: 5, rank: 4, digits: [10, 20, 40]}
    repetitions: 2
    sample_time: 0.002
  full:
    sweep:
      rows: 10
      cols: 5
      rank: 4
      digits: [10, 20, 40, 60, 80, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000]
    repetitions: 9

published: {file: table3.csv, source: "Saito and Makino, Table 3"}

tables:
  - name: table3
    title: "Table 3: time in each phase"
    note: Published times are CPU plus garbage collection, in Risa/Asir on a 99 MHz HP 9000/735.
    rows: [digits]
    columns:
      - &images {time: penrose-crt, phase: images, label: images}
      - &garner {time: penrose-crt, phase: garner, label: Garner}
      - &euclid {time: penrose-crt, phase: euclid, label: Euclid}
      - &paper-images {published: [images_cpu_s, images_gc_s], unit: s, label: images (paper)}
      - &paper-garner {published: [garner_cpu_s, garner_gc_s], unit: s, label: Garner (paper)}
      - &paper-euclid {published: [euclid_cpu_s, euclid_gc_s], unit: s, label: Euclid (paper)}

figures:
  - name: phases
    title: Time in each phase
    x: digits
    series: [*images, *garner, *euclid, *paper-images, *paper-garner, *paper-euclid]
    x_scale: log
    y_scale: log

claims:
  - name: images-double
    text: Twice the digits take about twice as long in the images.
    kind: growth
    quantity: *images
    where: &long {digits: [100, 200, 300, 400, 500, 600, 700, 800, 900, 1000]}
    along: digits
    exponent: 1
  - name: garner-quadruples
    text: Twice the digits take about four times as long in Garner's recombination.
    kind: growth
    quantity: *garner
    where: *long
    along: digits
    exponent: 2
  - name: euclid-quadruples
    text: Twice the digits take about four times as long in the Euclidean algorithm.
    kind: growth
    quantity: *euclid
    where: *long
    along: digits
    exponent: 2
  - name: euclid-dominates
    text: The Euclidean algorithm takes longer than either other phase.
    kind: ratio
    quantity: {ratio: [*euclid, {max: [*images, *garner]}]}
    above: 1
  - name: garner-trails-below-100-digits
    text: "Garner passes the images near 100 digits: up to 60 digits it is the quicker."
    kind: ratio
    quantity: &crossing {ratio: [*garner, *images]}
    where: {digits: [10, 20, 40, 60]}
    below: 1
  - name: garner-leads-above-100-digits
    text: "Garner passes the images near 100 digits: from 200 digits it is the slower."
    kind: ratio
    quantity: *crossing
    where: {digits: [200, 300, 400, 500, 600, 700, 800, 900, 1000]}
    above: 1
