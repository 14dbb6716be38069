# The speed targets' points at the level avx2, where OpenBLAS is held to AVX2 too. Where baselines
# take seconds, only the fastest at the best level runs; none of those has vector code.
name: avx2-modp-matmul
title: modp-matmul at the level avx2
workload: modp-matmul
implementations: [residua, ntl, flint, fflas, peak]
repetitions: 5
sweep:
  - {isa: avx2, size: 1024, modulus: [251, 65521, 4294967291]}
profiles:
  smoke:
    sweep: {isa: avx2, size: 33, modulus: [251, 4294967291]}
    repetitions: 1
    sample_time: 0.001
tables:
  - name: time
    title: modp-matmul at the level avx2
    rows: [modulus, size]
    columns:
      - residua
      - ntl
      - flint
      - fflas
      - &speed-up {ratio: [{min: [ntl, flint, fflas]}, residua], label: speed-up}
      - {ratio: [peak, residua], label: share of the peak}
claims:
  - {name: no-loss, text: Residua loses at no point., kind: ratio, quantity: *speed-up, above: 1}
---
name: avx2-modp-axpy
title: modp-axpy at the level avx2
workload: modp-axpy
implementations: [residua, ntl, flint, fflas]
repetitions: 5
sweep:
  - {isa: avx2, length: 4096, modulus: [65521, 4294967291]}
profiles:
  smoke: {sweep: {isa: avx2, length: 333, modulus: 251}, repetitions: 1, sample_time: 0.001}
tables:
  - name: time
    title: modp-axpy at the level avx2
    rows: [modulus, length]
    columns: [residua, ntl, flint, fflas, &speed-up {ratio: [{min: [ntl, flint, fflas]}, residua], label: speed-up}]
claims:
  - {name: no-loss, text: Residua loses at no point., kind: ratio, quantity: *speed-up, above: 1}
---
name: avx2-inverse
title: inverse at the level avx2
workload: inverse
implementations: [residua, ntl, flint, flint-stock]
repetitions: 5
sweep:
  - {isa: avx2, size: [10, 100], digits: 5}
  - {isa: avx2, size: 20, digits: 250}
  - {isa: avx2, size: 300, digits: 5, implementations: [residua, ntl]}
profiles:
  smoke: {sweep: {isa: avx2, size: 10, digits: 5}, repetitions: 1, sample_time: 0.001}
tables:
  - name: time
    title: inverse at the level avx2
    rows: [digits, size]
    columns: [residua, ntl, flint, flint-stock, &speed-up {ratio: [{min: [ntl, flint, flint-stock]}, residua], label: speed-up}]
claims:
  - {name: no-loss, text: Residua loses at no point., kind: ratio, quantity: *speed-up, above: 1}
---
name: avx2-pseudoinverse
title: pseudoinverse at the level avx2
workload: pseudoinverse
implementations: [residua, ntl, flint, flint-stock]
repetitions: 5
sweep:
  - {isa: avx2, rows: 10, cols: 5, rank: 4, digits: 800}
  - {isa: avx2, rows: 200, cols: 100, rank: 80, digits: 6, implementations: [residua, ntl, flint]}
profiles:
  smoke: {sweep: {isa: avx2, rows: 10, cols: 5, rank: 4, digits: 50}, repetitions: 1, sample_time: 0.001}
tables:
  - name: time
    title: pseudoinverse at the level avx2
    rows: [rows, cols, rank, digits]
    columns: [residua, ntl, flint, flint-stock, &speed-up {ratio: [{min: [ntl, flint, flint-stock]}, residua], label: speed-up}]
claims:
  - {name: no-loss, text: Residua loses at no point., kind: ratio, quantity: *speed-up, above: 1}
---
name: avx2-gf2n-inverse
title: gf2n-inverse at the level avx2
workload: gf2n-inverse
implementations: [residua, ntl, m4rie, isal]
repetitions: 5
sweep:
  - {isa: avx2, size: [6, 32, 255], bits: 8}
  - {isa: avx2, size: 255, bits: 16, implementations: [residua, ntl, m4rie]}
  - {isa: avx2, size: 255, bits: 32, implementations: [residua, ntl]}
profiles:
  smoke: {sweep: {isa: avx2, size: 6, bits: 8}, repetitions: 1, sample_time: 0.001}
tables:
  - name: time
    title: gf2n-inverse at the level avx2
    rows: [bits, size]
    columns: [residua, ntl, m4rie, isal, &speed-up {ratio: [{min: [ntl, m4rie, isal]}, residua], label: speed-up}]
claims:
  - {name: no-loss, text: Residua loses at no point., kind: ratio, quantity: *speed-up, above: 1}
---
name: avx2-charpoly
title: charpoly at the level avx2
workload: charpoly
implementations: [residua, flint]
repetitions: 5
sweep:
  - {isa: avx2, size: [47, 256], digits: 1}
profiles:
  smoke: {sweep: {isa: avx2, size: 15, digits: 1}, repetitions: 1, sample_time: 0.001}
tables:
  - name: time
    title: charpoly at the level avx2
    rows: [digits, size]
    columns: [residua, flint, &speed-up {ratio: [flint, residua], label: speed-up}]
claims:
  - {name: no-loss, text: Residua loses at no point., kind: ratio, quantity: *speed-up, above: 1}
---
name: avx2-horner
title: horner at the level avx2
workload: horner
implementations: [residua, gmp]
repetitions: 5
sweep:
  - {isa: avx2, size: [47, 512], digits: 1}
profiles:
  smoke: {sweep: {isa: avx2, size: 15, digits: 1}, repetitions: 1, sample_time: 0.001}
tables:
  - name: time
    title: horner at the level avx2
    rows: [digits, size]
    columns: [residua, gmp, &speed-up {ratio: [gmp, residua], label: speed-up}]
claims:
  - {name: no-loss, text: Residua loses at no point., kind: ratio, quantity: *speed-up, above: 1}
---
name: avx2-eigenvectors
title: eigenvectors at the level avx2
workload: eigenvectors
implementations: [residua, flint]
repetitions: 5
sweep:
  - {isa: avx2, size: [47, 256], digits: 1}
profiles:
  smoke: {sweep: {isa: avx2, size: 15, digits: 1}, repetitions: 1, sample_time: 0.001}
tables:
  - name: time
    title: eigenvectors at the level avx2
    rows: [digits, size]
    columns: [residua, flint, &speed-up {ratio: [flint, residua], label: speed-up}]
claims:
  - {name: no-loss, text: Residua loses at no point., kind: ratio, quantity: *speed-up, above: 1}
---
name: avx2-poly-gcd
title: poly-gcd at the level avx2
workload: poly-gcd
implementations: [residua, ntl, flint]
repetitions: 5
sweep:
  - {isa: avx2, degree: 8, gcd_degree: 2, digits: 1}
  - {isa: avx2, degree: 200, gcd_degree: 100, digits: [10, 300]}
  - {isa: avx2, degree: 2000, gcd_degree: 1000, digits: 10}
profiles:
  smoke: {sweep: {isa: avx2, degree: 21, gcd_degree: 10, digits: 10}, repetitions: 1, sample_time: 0.001}
tables:
  - name: time
    title: poly-gcd at the level avx2
    rows: [degree, gcd_degree, digits]
    columns: [residua, ntl, flint, &speed-up {ratio: [{min: [ntl, flint]}, residua], label: speed-up}]
claims:
  - {name: no-loss, text: Residua loses at no point., kind: ratio, quantity: *speed-up, above: 1}
