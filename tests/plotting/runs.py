"""Folders like those that residua-bench writes, with numbers of the test's choosing."""

import csv
import json
import statistics

BASELINES = ("ntl", "flint", "flint-stock", "fflas", "gmp", "iml")
COLUMNS = ["implementation", "status", "median_s", "ci_low_s", "ci_high_s", "peak_rss_bytes",
           "images_s", "images_ci_low_s", "images_ci_high_s", "primes", "samples", "items",
           "projected_s", "note"]


def time(name, **keys):
    return {"time": name, **keys}


def over(top, bottom, **keys):
    return {"ratio": [time(side) if isinstance(side, str) else side for side in (top, bottom)],
            **keys}


def target(above, quantity=over("ntl", "residua"), **keys):
    return {"name": "target", "kind": "ratio", "quantity": quantity, "above": above, **keys}


def row(implementation, seconds, spread=1.01, **cells):
    """A measured row whose interval reaches a factor `spread` each way, or one with a status."""
    if isinstance(seconds, str):
        return {"implementation": implementation, "status": seconds, **cells}
    limits = {"ci_low_s": seconds / spread, "ci_high_s": seconds * spread} if spread else {}
    return {"implementation": implementation, "status": "ok", "median_s": seconds, **limits,
            **cells}


def sampled(implementation, times, **cells):
    """A row of format 2, with a time for each round."""
    limits = {"ci_low_s": min(times), "ci_high_s": max(times)} if len(times) > 1 else {}
    return {**row(implementation, statistics.median(times), None, **cells), **limits,
            "samples": len(times), "times": times}


class RunFolder:
    def __init__(self, path):
        self.path = path
        path.mkdir()
        self.facts = {
            "format_version": 1, "residua_version": "0.1.0", "revision": "abc123", "dirty": False,
            "started": "2025-01-01T10:00:00Z", "finished": "2025-01-01T10:05:00Z",
            "profile": "default", "compiler": "GNU 12", "flags": "-O3", "cpu": "Test CPU",
            "cores": 2, "memory_bytes": 8e9, "os": "Linux", "level": "avx2", "blas_kernel": "Zen",
            "libraries": [{"name": "ntl", "available": True, "version": "11.5.1",
                           "vector_instructions": "no", "details": "Built without AVX."}],
            "experiments": [], "shard": None, "shards": []}
        self.set_facts()

    def set_facts(self, **facts):
        self.facts.update(facts)
        (self.path / "run.json").write_text(json.dumps(self.facts))

    def add(self, rows, name="trial", published=None, **keys):
        """Adds an experiment. The cells that are not a summary's own are its parameters."""
        rows = [{**each, "threads": each.get("threads", 1)} for each in rows]
        times = [each.pop("times", []) for each in rows]
        given = dict.fromkeys(key for each in rows for key in each)
        parameters = [key for key in given if key not in (*COLUMNS, "threads")] + ["threads"]
        names = dict.fromkeys(each["implementation"] for each in rows)
        roles = {"residua": "fast_path", **dict.fromkeys(BASELINES, "baseline")}
        folder = self.path / name
        folder.mkdir()
        with open(folder / "summary.csv", "w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, parameters + COLUMNS)
            writer.writeheader()
            writer.writerows(rows)
        if any(times):
            self.add_samples(folder, parameters, rows, times)
        if published:
            (folder / "published.csv").write_text(published, encoding="utf-8")
        (folder / "experiment.json").write_text(json.dumps({
            "name": name, "title": name, "description": "", "paper": "", "workload": "inverse",
            "parameters": parameters, "planned_rows": len(rows), "phases": ["images"],
            "counters": ["primes"], "tables": [], "figures": [], "claims": [],
            "implementations": [{"name": each, "role": roles.get(each, "paper"), "help": ""}
                                for each in names],
            "published": published and {"source": "A paper, Table 1", "file": "published.csv"},
            **keys}))
        self.set_facts(experiments=[*self.facts["experiments"], name])

    def add_samples(self, folder, parameters, rows, times):
        points = list(dict.fromkeys(tuple(each[key] for key in parameters) for each in rows))
        with open(folder / "samples.csv", "w", newline="", encoding="utf-8") as file:
            writer = csv.writer(file)
            writer.writerow([*parameters, "implementation", "time_s", "point"])
            for each, own in zip(rows, times):
                point = tuple(each[key] for key in parameters)
                writer.writerows([*point, each["implementation"], seconds, points.index(point)]
                                 for seconds in own)
        self.set_facts(format_version=2)
