"""Draw the pictures in docs/images. Given the folder of `sbmlneuron reproduce`, also write docs/scorecard.md."""

import sys
from pathlib import Path

from sbmlneuron import Experiment, simulate
from sbmlneuron.experiment import plan_of
from sbmlneuron.files import write_files
from sbmlneuron.studies.paper import STUDIES
from sbmlneuron.studies.reproduction import stored_study, tally
from sbmlneuron.style import image_bytes

DOCS = Path(__file__).parent.parent / "docs"
INTRODUCTION = """# Scorecard

{tally} [Reproducing the paper](reproducing.md) explains the method, and
what was tried where a claim fails. `python scripts/make_docs.py FOLDER` writes this page from the folder that
`sbmlneuron reproduce` filled.

The margin shown is the weakest of a claim's margins, with its 95% interval. It is positive if the claim is true.
"""


def pictures() -> dict[Path, bytes]:
    plans = {model: plan_of(Experiment(model)) for model in ("cn", "ccn", "dcn")}
    figures = {f"{model}.png": plan.neuron.picture(plan.network, plan.description.m) for model, plan in plans.items()}
    figures["learning.png"] = simulate(Experiment("cn", task="TC3")).plot()
    return {DOCS / "images" / name: image_bytes(figure, dpi=100) for name, figure in figures.items()}


def scorecard(folder: Path) -> dict[Path, bytes | str]:
    studies = list(filter(None, (stored_study(folder, name) for name in STUDIES)))
    lines = [INTRODUCTION.format(tally=tally([claim["verdict"] for study in studies for claim in study["claims"]]))]
    for study in studies:
        name, notes = study["study"], " ".join([f"{'; '.join(study['methods'])}.", *study["warnings"]])
        lines += [f"## {study['title']}\n", f"`{name}`: {notes}\n", f"![{study['title']}](images/{name}.png)\n"]
        lines += ["| Claim | Criterion | Margin | Verdict | Mode |", "| --- | --- | --- | --- | --- |"]
        lines += [
            "| {statement} | {criterion} | {measured} | **{verdict}** | {mode} |".format(**each, mode=study["mode"])
            for each in study["claims"]
        ]
        lines.append("")
    return {
        DOCS / "scorecard.md": "\n".join(lines),
        **{DOCS / "images" / f"{each['study']}.png": each["figure"] for each in studies},
    }


if __name__ == "__main__":
    write_files({**pictures(), **(scorecard(Path(sys.argv[1])) if sys.argv[1:] else {})})
