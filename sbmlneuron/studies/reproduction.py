"""Run studies, and gather what they found into one scorecard."""

import json
import sys
import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import pandas as pd

from ..errors import InputError, NeuronWarning, SimulationError, suggestion
from ..files import PathLike, check_outputs, read_bytes, write_files
from ..share.pages import render
from ..style import image_bytes
from ..tables.write import csv_text
from .claims import Claim, Null, statement_verdicts, tally
from .executors import finish_chores, keeping_workers
from .lab import Lab
from .panels import figure_of
from .paper import STUDIES, WORDS

FORMAT_VERSION = 1
COLUMNS = ["study", "mode", "statement", "criterion", "measured", "verdict", "setting", "nulls"]


def reproduce(
    studies: Sequence[str] = (),
    *,
    folder: PathLike = "reproduction",
    full: bool = False,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: bool = True,
) -> pd.DataFrame:
    """Test the paper's claims, and write `folder`/scorecard.html. Returns a row for each claim just tested.

    Args:
        studies: Their names; all by default. A name also stands for all studies that begin with it.
        folder: For the results. Runs that are already there are not repeated.
        full: The paper's durations and repetitions, rather than the quick ones.
        workers: Processes to use; all cores by default.
        scheduler: The address of a Dask cluster to run on.
        progress: Whether to show a progress bar.

    >>> set(reproduce(["dcn-modulation"], workers=1, progress=False)["study"])
    {'dcn-modulation'}
    """
    chosen, mode, rows, failures = (
        _choose([studies] if isinstance(studies, str) else studies),
        "full" if full else "quick",
        [],
        [],
    )
    check_outputs([Path(folder, "scorecard.html"), Path(folder, "scorecard.csv")])
    with keeping_workers():
        for number, name in enumerate(chosen, 1):
            if progress:
                print(f"[{number}/{len(chosen)}] {name}", file=sys.stderr)
            try:
                lab = Lab(Path(folder, mode, name), full, workers, scheduler, progress, words=WORDS)
                rows += _claim_rows(_run_study(name, lab))
            except SimulationError as error:
                failures.append(f"{name} did not finish: {error}")
            finish_chores()
            _write_scorecard(Path(folder), failures)
    if failures:
        raise SimulationError(f"{' '.join(failures)} The scorecard has the other studies.")
    return pd.DataFrame(rows, columns=COLUMNS)


def _choose(asked: Sequence[str]) -> list[str]:
    def meant(word: str) -> list[str]:
        return [name for name in STUDIES if name == word or name.startswith(f"{word}-")]

    for word in asked:
        if not meant(word):
            raise InputError(
                f"There is no study '{word}'.{suggestion(word, STUDIES)} 'sbmlneuron reproduce --list' names them."
            )
    return list(dict.fromkeys(name for word in asked for name in meant(word))) or list(STUDIES)


def _run_study(name: str, lab: Lab) -> dict[str, Any]:
    title, mode = STUDIES[name].__doc__ or name, "full" if lab.full else "quick"
    with warnings.catch_warnings(action="ignore", category=NeuronWarning):  # they are kept in each sweep's runs.csv
        STUDIES[name](lab)
    record = {
        "format_version": FORMAT_VERSION,
        "study": name,
        "title": title,
        "mode": mode,
        "methods": lab.methods,
        "warnings": lab.warnings,
        "claims": [asdict(claim) for claim in lab.claims],
    }
    write_files(
        {
            lab.folder / "study.json": json.dumps(record, indent=2) + "\n",
            lab.folder / "figure.png": image_bytes(figure_of(lab.drawn, f"{title} ({mode} mode)"), dpi=130),
            **{lab.folder / f"example-{number}.csv": csv_text(run) for number, run in enumerate(lab.examples, 1)},
        }
    )
    return {**record, "claims": lab.claims}


def _claim_rows(record: dict[str, Any]) -> list[dict[str, Any]]:
    return [
        {"study": record["study"], "mode": record["mode"], **asdict(claim), "nulls": claim.nulls_in_words}
        for claim in record["claims"]
    ]


def stored_study(folder: Path, name: str) -> dict[str, Any] | None:
    """A study's full result if the folder has one, and else its quick one."""
    path = next((path for mode in ("full", "quick") if (path := folder / mode / name / "study.json").exists()), None)
    if path is None:
        return None
    try:
        record = json.loads(read_bytes(path))
        is_newer = record["format_version"] > FORMAT_VERSION
        claims = [] if is_newer else [_stored_claim(each) for each in record["claims"]]
    except (ValueError, KeyError, TypeError):
        raise InputError(f"{path} is damaged. Remove it, and run the study again.") from None
    if is_newer:
        raise InputError(
            f"{path} has format version {record['format_version']}, from a newer sbmlneuron. Upgrade to use it."
        )
    return {**record, "claims": claims, "figure": read_bytes(path.with_name("figure.png"))}


def _stored_claim(stored: dict[str, Any]) -> Claim:
    return Claim(**{**stored, "nulls": [Null(**each) for each in stored.get("nulls", [])]})


def tally_of(rows: Iterable[Mapping[Any, Any]]) -> str:
    return tally((row["statement"], row["verdict"]) for row in rows)


def _write_scorecard(folder: Path, failures: list[str]) -> None:
    stored = {name: stored_study(folder, name) for name in STUDIES}
    records = [record for record in stored.values() if record]
    rows = [row for record in records for row in _claim_rows(record)]
    claims = pd.DataFrame(rows, columns=COLUMNS)
    values = {
        "title": "Which of the paper's claims hold?",
        "tally": tally_of(rows),
        "statements": statement_verdicts((row["statement"], row["verdict"]) for row in rows),
        "studies": records,
        "not_run": [name for name, record in stored.items() if not record],
        "failures": failures,
    }
    write_files(
        {folder / "scorecard.html": render("scorecard.html", values), folder / "scorecard.csv": csv_text(claims)}
    )
