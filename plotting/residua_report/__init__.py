"""Verdicts, tables, figures and the report of a run of residua-bench.

The interface is the two commands of docs/report.md; the modules are private.
"""
