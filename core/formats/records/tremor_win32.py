"""Microtremor in WIN32: velocity or acceleration, scaled by the channel table."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Sequence

from ...errors import YureError, listing
from ...monitor import Monitor
from ...survey.trace import EW, NS, UD, Trace, seconds_of
from ...tables.files import InputFile
from .channels import Channel
from .win32 import read_win32

_COMPONENT = re.compile(r"([a-z]?V?)(NS|EW|UD|[NEUZXY])([A\d]?)")
_PARTS = {"N": NS, "Y": NS, "E": EW, "X": EW, "U": UD, "Z": UD}


def read_win32_traces(
    file: InputFile, table: Sequence[Channel], parts: Collection[str], monitor: Monitor
) -> list[Trace]:
    if not table:
        raise YureError(
            "A WIN32 file needs its channel table (.ch), which holds the units. Put it in the "
            "same folder."
        )
    known = {c.number: (c, found) for c in table if (found := _COMPONENT.fullmatch(c.component))}
    present: set[int] = set()

    def wanted(number: int) -> bool:
        present.add(number)
        return number in known and _PARTS[known[number][1][2][0]] in parts

    stretches = read_win32(file, monitor, wanted)
    for channel in table:
        # As text, in which an unknown value equals itself.
        if channel.number in present & known.keys() and repr(channel) != repr(
            known[channel.number][0]
        ):
            raise YureError(
                "The channel tables disagree about channel {channel}. Keep only the table that "
                "came with this file.",
                channel=f"{channel.number:04x}",
            )
    if others := sorted(present - known.keys()):
        monitor.warn(
            "{file}: the channel table gives no direction for the channels {channels}, which are "
            "not used.",
            file=file.name,
            channels=listing([f"{number:04x}" for number in others]),
        )
    traces = []
    for stretch in stretches:
        channel, found = known[stretch.channel]
        scaled = 0 < abs(channel.units_per_count) < math.inf
        traces.append(
            Trace(
                file.name,
                channel.station,
                _PARTS[found[2][0]],
                seconds_of(stretch.start),
                float(stretch.rate_hz),
                stretch.counts * channel.units_per_count if scaled else stretch.counts,
                sensor=found[1] + found[3],
                unit=channel.unit if scaled else "counts",
                position=channel.position,
            )
        )
    return traces
