"""Small pieces of text and HTML for people to read."""

from collections.abc import Iterable, Sequence
from html import escape


def summary_html(heading: str, facts: Iterable[tuple[str, str]]) -> str:
    """A heading over a two-column table, as notebooks show it."""
    cell = 'style="text-align:left"'
    rows = "".join(f"<tr><th {cell}>{escape(label)}</th><td {cell}>{escape(value)}</td></tr>" for label, value in facts)
    return f'<div class="tex2jax_ignore mathjax_ignore"><b>{escape(heading)}</b><table>{rows}</table></div>'


def aligned(rows: Sequence[Sequence[str]]) -> str:
    """Rows as a plain-text table."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def duration_in_words(seconds: float) -> str:
    for unit, length in (("years", 3.156e7), ("days", 86_400), ("hours", 3600), ("minutes", 60)):
        if seconds >= 2 * length:
            return f"{seconds / length:,.0f} {unit}" if seconds < 1e6 * length else f"{seconds / length:.0e} {unit}"
    return f"{seconds:.0f} seconds"


def first_few(names: Sequence[str]) -> str:
    return ", ".join(names[:5]) + (f" and {len(names) - 5} more" if len(names) > 5 else "")
