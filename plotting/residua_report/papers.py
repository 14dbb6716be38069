"""What became of each paper: its tally, and two sentences."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Iterable, Sequence

from .checks import Verdict
from .claims import Finding
from .declarations import About
from .run import Run
from .tables import Table, text_table
from .units import counted, listed

# For one claim, and for several.
VERBS = {Verdict.HOLDS: ("holds", "hold"), Verdict.FAILS: ("does not hold", "do not hold"),
         Verdict.INCONCLUSIVE: ("is inconclusive", "are inconclusive"),
         Verdict.NOT_MEASURABLE: ("is not measurable here", "are not measurable here")}


@dataclass(frozen=True)
class Paper:
    name: str  # empty for the experiments that belong to no paper
    about: About
    figure: str  # the path of its figure in the run's folder, without the extension
    claims: Sequence[Finding]
    further: Sequence[Finding]  # ours, which stay out of the tally

    @property
    def title(self) -> str:
        return self.about.title or self.name

    @property
    def tally(self) -> dict[Verdict, int]:
        return tally(finding.verdict for finding in self.claims)

    @property
    def outcome(self) -> str:
        """A sentence on this run's verdicts, to follow the summary of what the paper says."""
        if not self.claims:
            return ""
        main = next((each for each in self.claims if each.claim.main), None)
        others = [each for each in self.claims if each is not main]
        if main is None:
            return f"Of {counted(len(others), 'claim')}, {tally_in_words(others)}."
        here = "" if main.verdict is Verdict.NOT_MEASURABLE else " here"
        hint = f" (a projection suggests that it {main.suggested.value})" if main.suggested else ""
        rest = f"; of its {counted(len(others), 'other claim')}, {tally_in_words(others)}"
        return f"That finding {VERBS[main.verdict][0]}{here}{hint}{rest if others else ''}."


def tally(verdicts: Iterable[Verdict]) -> dict[Verdict, int]:
    counts = Counter(verdicts)
    return {verdict: counts[verdict] for verdict in Verdict if counts[verdict]}


def tally_in_words(findings: Sequence[Finding]) -> str:
    """As in "3 hold and 1 is inconclusive"."""
    return listed([f"{count} {VERBS[verdict][count > 1]}"
                   for verdict, count in tally(each.verdict for each in findings).items()])


def find_papers(run: Run, findings: Sequence[Finding]) -> list[Paper]:
    """In the run's order, but with the experiments of no paper last."""
    papers = []
    for name in dict.fromkeys(experiment.paper for experiment in run.experiments):
        about, figure = next(((each.about, f"{each.name}/{each.about.figure}")
                              for each in run.experiments
                              if each.paper == name and each.about != About()), (About(), ""))
        own = [finding for finding in findings if finding.experiment.paper == name]
        further = [finding for finding in own if name and finding.is_ours]
        claims = [finding for finding in own if not (name and finding.is_ours)]
        papers.append(Paper(name, about, figure, claims, further))
    return sorted(papers, key=lambda paper: not paper.name)


def papers_table(papers: Sequence[Paper]) -> Table:
    rows = [[f"{paper.title} ({paper.about.authors})" if paper.about.authors else paper.title,
             f"{paper.about.summary} {paper.outcome}"] for paper in papers if paper.name]
    return text_table("papers", "The papers", ["paper", "what became of it"], rows)
