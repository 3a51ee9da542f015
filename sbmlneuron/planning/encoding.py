"""Choose how a new input is written, and refuse what that cannot express."""

from .. import limits
from ..errors import InputError, check_choice, warn
from ..sbml.description import Description
from ..settings import ENCODINGS
from ..stimuli.schedule import Schedule
from ..stimuli.tasks import Phase
from ..stimuli.trains import spread_of, why_not_trains


def takes_reactions(
    asked: str | None, description: Description, phases: tuple[Phase, ...], bolus: float, obstacle: str
) -> bool:
    """A file that has them keeps them where it can. `obstacle` is what the caller knows that they cannot express."""
    if asked != "reactions" and (asked is not None or description.encoding != "reactions"):
        return False
    if description.unit not in ("molecules", ""):
        obstacle = f"boli in {description.unit}, as only a stochastic run sees them, and that counts molecules"
    obstacle = obstacle or why_not_trains(phases)
    if not obstacle and (bolus % 1 or bolus < 1):
        obstacle = f"a bolus of {bolus:g}, as a reaction makes one or more whole molecules"
    if obstacle and asked:
        raise InputError(f"--encoding reactions cannot express {obstacle}. Leave it out, and the input is events.")
    if obstacle:
        return False
    phase = phases[0]
    is_chosen = phase.is_correlated and phase.jitter != description.timing.jitter
    if is_chosen and abs(spread_of(phase) - phase.jitter) > spread_of(phase) / 4:
        warn(f"As reactions, the delay has a jitter of {spread_of(phase):.2g} s, not the {phase.jitter:g} s asked for.")
    return True


def event_encoding(asked: str | None, schedule: Schedule) -> str:
    encoding = check_choice("encoding", schedule.suitable_encoding() if asked is None else asked, ENCODINGS)
    if encoding == "named" and len(schedule) > limits.NAMED_EVENTS:
        raise InputError(
            f"{len(schedule):,} boli are beyond the limit of {limits.NAMED_EVENTS:,} named events. "
            "Use the compact encoding."
        )
    return encoding
