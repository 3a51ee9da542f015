"""Open a table, whichever kind of file holds it."""

from collections.abc import Iterator

from ..errors import InputError
from ..files import PathLike, decode, read_bytes
from .delimited import read_delimited
from .table import Layout, Table
from .vcell import is_switched, read_switched
from .workbook import read_workbook

_BLOCK_BYTES = 1_000_000
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old .xls workbook, or a locked one",
    b"\x93NUMPY": "a NumPy .npy file",
    b"MATLAB": "a MATLAB .mat file",
    b"\x1f\x8b": "compressed with gzip",
}


def read_table(path: PathLike, layout: Layout, sheet: str | None = None) -> Table:
    return parse_table(read_bytes(path), str(path), layout, sheet)


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def parse_table(data: bytes, source: str, layout: Layout, sheet: str | None = None) -> Table:
    if is_workbook(data):
        return read_workbook(data, source, layout, sheet)
    for start, kind in _OTHER_FORMATS.items():
        if data.startswith(start) and b"\0" in data[:4096]:
            raise InputError(f"{source} is {kind}. Save it as CSV or .xlsx.")
    if sheet is not None:
        raise InputError(f"{source} is a text file, and has no sheet '{sheet}'.")
    if is_switched(data) and layout.is_header((table := read_switched(decode(data, source), source)).header):
        return table
    return read_delimited(text_blocks(data, source), source, layout)


def text_blocks(data: bytes, source: str) -> Iterator[str]:
    """The text in blocks of whole lines, each without its last line end, so that it is never all in memory."""
    if b"\0" in data[:400] or b"\n" not in data:  # UTF-16 and old Mac line ends cannot be cut as they are
        data = decode(data, source).encode()
    start = 0
    while start < len(data):
        end = data.find(b"\n", start + _BLOCK_BYTES) + 1 or len(data)
        if data.count(b'"', start, end) % 2:  # a quoted cell may go on in the next line
            end = data.find(b"\n", max(end, data.find(b'"', end, end + _BLOCK_BYTES))) + 1 or len(data)
        yield decode(data[start:end], source).removesuffix("\n")
        start = end
