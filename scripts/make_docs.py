"""Draw the pictures in docs/images. Given the folder of `sbmlneuron reproduce`, also write docs/scorecard.md."""

import sys
from pathlib import Path

from draw_layout import draw_layout

from sbmlneuron import Experiment, simulate
from sbmlneuron.experiment import plan_of
from sbmlneuron.files import write_files
from sbmlneuron.studies.claims import Claim, statement_verdicts, tally
from sbmlneuron.studies.paper import STUDIES
from sbmlneuron.studies.reproduction import stored_study
from sbmlneuron.style import image_bytes

DOCS = Path(__file__).parent.parent / "docs"
INTRODUCTION = """# Scorecard

{tally}

[Reproducing the paper](reproducing.md) explains the method, and what lies behind each claim that does not hold.
`python scripts/make_docs.py FOLDER` writes this page from the folder that `sbmlneuron reproduce` filled.

A *margin* is positive if the claim is true. The weakest of a claim's margins is shown, with its 95% interval. A *null*
lacks the claimed effect, and must not pass the same criterion. Error bars are 95% intervals too.
"""


def pictures() -> dict[Path, bytes]:
    plans = {model: plan_of(Experiment(model)) for model in ("cn", "ccn", "dcn")}
    figures = {f"{model}.png": plan.neuron.picture(plan.network, plan.description.m) for model, plan in plans.items()}
    figures["learning.png"] = simulate(Experiment("cn", task="TC3")).plot()
    figures["layout.png"] = draw_layout(Experiment("ccn", channels=4, duration=1).to_sbml())
    return {DOCS / "images" / name: image_bytes(figure, dpi=100) for name, figure in figures.items()}


def exceptions(claims: list[Claim]) -> list[str]:
    lines = ["| Statement | Verdict | Settings |", "| --- | --- | --- |"]
    for statement, verdict in statement_verdicts((each.statement, each.verdict) for each in claims).items():
        settings = [
            f"{each.setting}: {each.verdict}" for each in claims if each.statement == statement and each.setting
        ]
        lines += [f"| {statement} | **{verdict}** | {'; '.join(settings)} |"] * (verdict != "holds")
    return ["## Statements that do not hold throughout\n", *lines, ""]


def scorecard(folder: Path) -> dict[Path, bytes | str]:
    studies = list(filter(None, (stored_study(folder, name) for name in STUDIES)))
    claims = [claim for study in studies for claim in study["claims"]]
    lines = [INTRODUCTION.format(tally=tally((each.statement, each.verdict) for each in claims)), *exceptions(claims)]
    for study in studies:
        name, notes = study["study"], " ".join([f"{'; '.join(study['methods'])}.", *study["warnings"]])
        lines += [f"## {study['title']}\n", f"`{name}`, {study['mode']} mode: {notes}\n"]
        lines.append(f"![{study['title']}](images/{name}.png)\n")
        lines += ["| Claim | Criterion | Margin | Verdict | Nulls |", "| --- | --- | --- | --- | --- |"]
        lines += [
            f"| {each.heading} | {each.criterion} | {each.measured} | **{each.verdict}** | {each.nulls_in_words} |"
            for each in study["claims"]
        ]
        lines.append("")
    return {
        DOCS / "scorecard.md": "\n".join(lines),
        **{DOCS / "images" / f"{each['study']}.png": each["figure"] for each in studies},
    }


if __name__ == "__main__":
    write_files({**pictures(), **(scorecard(Path(sys.argv[1])) if sys.argv[1:] else {})})
