"""Verdicts, tables, figures and the report of a run of residua-bench.

The interface is the commands of docs/report.md and docs/history.md; the modules are private.
"""
