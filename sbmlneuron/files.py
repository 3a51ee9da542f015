"""Read users' files with clear errors, and write ours all or nothing."""

import codecs
import contextlib
import io
import os
import re
import signal
import threading
import uuid
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from . import limits
from .errors import InputError, warn

PathLike = str | os.PathLike[str]

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def read_bytes(path: PathLike) -> bytes:
    try:
        with open(path, "rb") as file:
            too_large = os.fstat(file.fileno()).st_size > limits.FILE_BYTES
            data = b"" if too_large else file.read(limits.FILE_BYTES + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: there is no such file.") from None
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}.") from None
    if too_large or len(data) > limits.FILE_BYTES:
        raise InputError(f"{path} is larger than the limit of {limits.FILE_BYTES // 10**6:,} MB.")
    if not data or data.isspace():
        raise InputError(f"{path} is empty.")
    return data


def decode(data: bytes, source: str, keeps_words: bool = False) -> str:
    """Text with '\\n' line ends, from UTF-8, UTF-16, UTF-32 or, failing those, Windows-1252.

    Numbers read the same in every code page, so the guess is mentioned only to a caller that `keeps_words`.
    """
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    start = data[:400]
    if encoding is None and start.count(0) > len(start) // 4:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise InputError(f"{source} starts as {encoding} text but is damaged or cut short.") from None
        if keeps_words:
            line = data.count(b"\n", 0, error.start) + 1
            warn(
                f"{source}, line {line} is not UTF-8, and is read as Windows-1252. If that is wrong, save it as UTF-8."
            )
        text = data.decode("cp1252", errors="replace")
    if "\0" in text:
        raise InputError(f"{source} is not a text file.")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")


def open_zip(data: bytes, name: str) -> zipfile.ZipFile:
    """A zip file whose members are safe to read. Nothing is ever unpacked to disk."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise InputError(f"{name} is damaged or cut short: it does not open as a zip archive.") from None
    for member in archive.infolist():
        path = member.filename.replace("\\", "/")
        is_link = member.external_attr >> 28 == 0xA
        if path.startswith("/") or ".." in path.split("/") or re.match(r"[A-Za-z]:", path) or is_link:
            raise InputError(f"{name} is refused: its member {member.filename!r} has an unsafe path.")
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError(f"{name} is refused: {member.filename!r} is not compressed in the ordinary zip way.")
    size = sum(member.file_size for member in archive.infolist())
    if size > limits.FILE_BYTES or size > 10**7 + 200 * len(data):
        raise InputError(f"{name} is refused: {len(data):,} bytes would unpack to {size:,}.")
    return archive


def check_outputs(outputs: Iterable[PathLike], inputs: Iterable[PathLike] = ()) -> None:
    """Refuse outputs that cannot be written, or that would replace an input, before the work starts."""
    sources = [Path(source) for source in inputs if os.path.exists(source)]
    for output in map(Path, outputs):
        if output.is_dir():
            raise InputError(f"{output} is a folder; name a file.")
        if output.exists() and not output.is_file():
            raise InputError(f"{output} is not a regular file; name one that is.")
        if output.exists() and any(output.samefile(source) for source in sources):
            raise InputError(f"Writing {output} would replace your input file. Choose another output.")
        folder = next(parent for parent in output.absolute().parents if parent.exists())
        if not folder.is_dir():
            raise InputError(f"{output} cannot be written: {folder.name} is a file, not a folder.")
        if not os.access(folder, os.W_OK):
            raise InputError(f"{output} cannot be written: no permission.")


def write_files(contents: Mapping[Path, bytes | str]) -> None:
    """Write every file or none. Earlier files are replaced only once all new ones are on disk."""
    check_outputs(contents)
    staged: dict[Path, Path] = {}
    try:
        for path, content in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            staged[path] = _hidden_beside(path)
            with open(staged[path], "xb") as file:
                file.write(content.encode() if isinstance(content, str) else content)
                file.flush()
                os.fsync(file.fileno())
        with _interrupts_held():
            _swap_in(staged)
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror}. Earlier results are unchanged.") from None
    finally:
        for temporary in staged.values():
            with contextlib.suppress(OSError):
                temporary.unlink()


def _hidden_beside(path: Path) -> Path:
    return path.with_name(f".sbmlneuron-{uuid.uuid4().hex[:12]}.tmp")


def _swap_in(staged: Mapping[Path, Path]) -> None:
    earlier: dict[Path, Path] = {}
    placed: list[Path] = []
    try:
        for path, temporary in staged.items():
            if len(staged) > 1 and path.exists():
                backup = _hidden_beside(path)
                os.replace(path, backup)
                earlier[path] = backup
            os.replace(temporary, path)
            placed.append(path)
    except OSError:
        for path in placed:
            path.unlink()
        for path, backup in earlier.items():
            os.rename(backup, path)
        raise
    for backup in earlier.values():
        backup.unlink()


@contextlib.contextmanager
def _interrupts_held() -> Iterator[None]:
    if threading.current_thread() is not threading.main_thread() or signal.getsignal(signal.SIGINT) is None:
        yield
        return
    held: list[int] = []
    handler = signal.signal(signal.SIGINT, lambda number, frame: held.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
    if held:
        signal.raise_signal(signal.SIGINT)
