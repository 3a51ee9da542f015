"""Run the BioSimulators validator on archives: those named, or else one of each kind that we write.

It exits 1 if the validator finds an error. The first run installs it, in an environment of its own.
"""

import argparse
import sys
import tempfile
import warnings
import zipfile
from pathlib import Path

from environments import USUAL_FOLDER, Environment

from sbmlneuron import Circuit, Coupling, Experiment, NeuronWarning, save, simulate

PACKAGES = ["biosimulators-utils[sbml]", "pyomexmeta", "setuptools<80"]
MINE = Path(__file__).parent.parent / "docs/examples/mine.ant"
# ORCID keeps this fictitious record for examples.
CREDIT = {
    "author": "Josiah Carberry; The <Pots> & Pans Lab",
    "email": "carberry@example.org",
    "organisation": "Université d'Exemple",
    "orcid": "0000-0002-1825-0097",
    "licence": "CC0-1.0",
}


def write_samples(folder: Path) -> list[Path]:
    pair = {"a": Experiment("cn", channels=3, duration=2), "b": Experiment("cn", task="FB1", channels=2, duration=2)}
    samples = {
        "cn": Experiment("cn", task="TC3"),
        "ccn_author": Experiment("ccn", duration=2, title='A "title" <with> \\ & 李', **CREDIT),
        "dcn": Experiment("dcn", duration=3e4),
        "reactions": Experiment("cn", task="TC3", encoding="reactions", author="Carberry, Josiah"),
        "own": Experiment(MINE, inputs=list("abc"), weights=list("xyz"), bolus=10, task="FB1", duration=2, **CREDIT),
        "circuit": Experiment(Circuit(pair, [Coupling("a", "b", channel=1, rate=5)])),
        "results": simulate(Experiment("cn", duration=2), progress=False),
        "results_author": simulate(Experiment("cn", duration=2, **CREDIT), progress=False),
    }
    for name, sample in samples.items():
        save(sample, folder / f"{name}.omex")
    return [folder / f"{name}.omex" for name in samples]


def without_title(archive: Path) -> Path:
    """A control, which must fail."""
    broken = archive.with_name("control.omex")
    with zipfile.ZipFile(archive) as old, zipfile.ZipFile(broken, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"dc:title", b"dc:subject"))
    return broken


def passes(validator: Environment, archive: Path) -> bool:
    done = validator.run("biosimulators-utils", "validate-project", archive)
    verdict = "valid, with warnings" if "has warnings" in done.stderr else "valid"
    print(f"{archive.name}: " + (f"INVALID\n{done.stderr.strip()}" if done.returncode else verdict), flush=True)
    return not done.returncode


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("archives", nargs="*", type=Path)
    parser.add_argument("--environments", type=Path, default=USUAL_FOLDER, help="where the validator is installed")
    options = parser.parse_args()
    validator = Environment(options.environments / "validator", PACKAGES)
    warnings.simplefilter("ignore", NeuronWarning)
    with tempfile.TemporaryDirectory() as folder:
        archives = options.archives or write_samples(Path(folder))
        failed = [archive for archive in archives if not passes(validator, archive)]
        if not options.archives and passes(validator, without_title(archives[0])):
            raise SystemExit("The validator passed an archive without a title, so it is not checking the metadata.")
    print(f"{len(archives) - len(failed)} of {len(archives)} archives are valid.")
    return int(bool(failed))


if __name__ == "__main__":
    sys.exit(main())
