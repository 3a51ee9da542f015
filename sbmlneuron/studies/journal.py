"""runs.jsonl: each run is appended as it finishes, so that a killed sweep loses nothing that was done."""

import json
import os
from pathlib import Path

from ..errors import InputError
from ..files import write_files
from .sweep_run import Record

FORMAT_VERSION = 1


class Journal:
    """Records by key. Without a path they are kept in memory alone."""

    def __init__(self, path: Path | None) -> None:
        self.path = path
        self.records: dict[str, Record] = {}
        self._is_torn = False
        if path is not None and not path.exists():
            write_files({path: json.dumps({"format_version": FORMAT_VERSION}) + "\n"})
        elif path is not None:
            self._read(path)

    def _read(self, path: Path) -> None:
        with open(path, "rb") as file:
            last = file.readline()
            version = _parsed(last).get("format_version")
            if not isinstance(version, int):
                raise InputError(f"{path} is not the journal of a sweep. Choose another folder.")
            if version > FORMAT_VERSION:
                raise InputError(f"{path} has format version {version}, from a newer sbmlneuron. Upgrade to use it.")
            for last in file:
                # A line torn by a kill, or a failed run, is simply run again.
                if "values" in (record := _parsed(last)):
                    self.records[record.pop("key")] = record
        self._is_torn = not last.endswith(b"\n")

    def add(self, key: str, record: Record) -> None:
        self.records[key] = record
        if self.path is None:
            return
        try:
            with open(self.path, "a", encoding="utf-8") as file:
                file.write("\n" * self._is_torn + json.dumps({"key": key, **record}) + "\n")
                file.flush()
                os.fsync(file.fileno())
        except OSError as error:
            raise InputError(f"{self.path} cannot be written: {error.strerror}. Earlier runs are kept.") from None
        self._is_torn = False


def _parsed(line: bytes) -> Record:
    try:
        record = json.loads(line)
    except ValueError:
        return {}
    return record if isinstance(record, dict) else {}
