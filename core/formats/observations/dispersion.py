"""Tables of phase velocity with a row for each frequency or period, of one site or several."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from pathlib import PurePath

import numpy as np

from ...arrays import Floats
from ...errors import YureError
from ...geodesy import Position, check_position
from ...monitor import Monitor
from ...survey.inversion import FEWEST_POINTS
from ...survey.observed_curve import ASSUMED_SCATTER, ObservedCurve
from ...tables.columns import LAT, LON, Column, MissingColumns
from ...tables.table import Batch, Table
from ...tables.values import is_empty, parse_degrees, plain

MAX_SITES, MAX_ROWS = 999, 500_000
_SPEED = "(k?m/?s(ec)?)?"
COLUMNS = (
    Column(
        "c_m_s",
        (f"(c|(rayleigh)?phasevelocity|位相速度c?){_SPEED}", f"(vr?|velocity|速度){_SPEED}"),
        unit="m/s",
        side_by_side=True,
    ),
    Column(
        "freq_hz", ("(f|freq(uency)?|周波数f?|振動数f?)(hz)?",), required=False, side_by_side=True
    ),
    Column("period", ("(t|period|周期t?)(s|sec|秒)?",), required=False, side_by_side=True),
    Column(
        "sd",
        (f"(c?(sd|std|stdev|stddev)|sigma|σ|standarddeviation|標準偏差σ?){_SPEED}",),
        required=False,
        unit="m/s",
        side_by_side=True,
    ),
    Column("usable", ("usable|採用|有効",), required=False),
    Column(
        "name",
        ("name|(site|station|array)(name|id)?|(地点|観測点|測点|アレイ)(名|番号)?|名称",),
        required=False,
    ),
    replace(LON, required=False),
    replace(LAT, required=False),
)
_YES, _NO = ("1", "1.0", "true", "yes", "○", "〇"), ("0", "0.0", "false", "no", "×", "")
_FREQ_HZ, _C_M_S = (0.01, 200.0), (30.0, 5000.0)
_SAME_PLACE_DEG = 1e-3


def read_curves(tables: Iterable[Table], monitor: Monitor) -> list[ObservedCurve]:
    """A curve for each name; a table without names is one site, called after its file."""
    sites: dict[str, list[Floats]] = {}
    total = 0
    for table in tables:
        if not {"freq_hz", "period"} & set(table.positions):
            raise MissingColumns(["freq_hz"], table.header).at(table.name)
        name = PurePath(table.name).stem if table.name.endswith((".csv", ".txt")) else table.name
        name = table.name if name in sites else name
        for batch in table.batches():
            monitor.progress(0)
            for site in table.each("c_m_s"):
                for text, row in zip(batch.texts("name"), _rows(batch)):
                    name = text.strip() or name  # merged cells name only their first row
                    sites.setdefault(site or name, []).append(row)
                total += len(batch.rows)
            if len(sites) > MAX_SITES or total > MAX_ROWS:
                raise YureError(
                    "One run takes at most {sites} sites and {rows:,} rows. Split the table.",
                    sites=MAX_SITES,
                    rows=MAX_ROWS,
                ).at(table.name)
    curves = [_curve(name, np.array(rows), monitor) for name, rows in sites.items()]
    if usable := [curve for curve in curves if curve is not None]:
        return usable
    raise YureError(
        "No site has phase velocities at {count} usable frequencies or more. Fill in the empty "
        "values, or add rows.",
        count=FEWEST_POINTS,
    )


def _usable(text: str) -> bool:
    if (word := plain(text).strip()) not in _YES + _NO:
        raise YureError("“{value}” is neither 1 nor 0.", value=text)
    return word in _YES


def _rows(batch: Batch) -> Floats:
    """Frequency, velocity (NaN if it is not to be used), deviation, longitude and latitude."""
    table, rows = batch.table, range(len(batch.rows))
    c, sd = batch.numbers("c_m_s"), batch.numbers("sd")
    if "usable" in table.positions:
        c[[not batch.parse(row, "usable", _usable) for row in rows]] = np.nan
    used = ~np.isnan(c)
    # No ground is slower than 10 m/s. Deviations are in the velocity's unit unless they name one.
    scale = 1000 if (c[used] < 10).all() else 1
    unit = (
        re.search(r"(k?)m[/_]?s", plain(table.header_of("sd"))) if "sd" in table.positions else None
    )
    own = scale * float(table.matches["c_m_s"].factor)
    c, sd = c * scale, sd * (own if unit is None else 1000 if unit[1] else 1)
    axis = "freq_hz" if "freq_hz" in table.positions else "period"
    with np.errstate(divide="ignore"):
        freq_hz = batch.numbers(axis) ** (1 if axis == "freq_hz" else -1)
    for name, right, error in (
        (
            axis,
            (freq_hz >= _FREQ_HZ[0]) & (freq_hz <= _FREQ_HZ[1]),
            YureError("A frequency must be 0.01 to 200 Hz, or a period 0.005 to 100 s."),
        ),
        (
            "c_m_s",
            (c >= _C_M_S[0]) & (c <= _C_M_S[1]),
            YureError("A phase velocity must be 30 to 5,000 m/s, all in m/s or all in km/s."),
        ),
        (
            "sd",
            ~((sd < 0) | (sd > 5 * c)),
            YureError("A standard deviation must be 0 or more, in the unit of the velocity."),
        ),
    ):
        if (wrong := used & ~right).any():
            raise error.at(batch.place(int(wrong.argmax()), name))
    degrees = partial(parse_degrees, decimal_comma=table.decimal_comma)
    lon, lat = (
        [np.nan if is_empty(batch.text(row, n)) else batch.parse(row, n, degrees) for row in rows]
        for n in ("lon", "lat")
    )
    return np.column_stack([freq_hz, c, sd, lon, lat])


def _position(name: str, places: Floats) -> Position | None:
    places = places[~np.isnan(places).any(axis=1)]
    if not len(places):
        return None
    position = Position(*places[0].tolist())
    try:
        check_position(position)
        if np.ptp(places, axis=0).max() > _SAME_PLACE_DEG:
            raise YureError("The rows lie at different places. Give each site its own name.")
    except YureError as error:
        raise error.at(name) from None
    return position


def _curve(name: str, rows: Floats, monitor: Monitor) -> ObservedCurve | None:
    used = rows[~np.isnan(rows[:, 1])]
    freq_hz, c_m_s, sd_m_s = used[np.argsort(used[:, 0], kind="stable"), :3].T
    if len(np.unique(freq_hz)) < FEWEST_POINTS:
        monitor.warn(
            "{name} has fewer than {count} usable frequencies and is left out.",
            name=name,
            count=FEWEST_POINTS,
        )
        return None
    if len(used) < len(rows):
        monitor.info(
            "{name}: {count:,} rows are empty or marked unusable, and are left out.",
            name=name,
            count=len(rows) - len(used),
        )
    # A deviation of 0 comes from a single estimate, and would outweigh all other points.
    if (lacking := ~(sd_m_s > 0)).any():
        share = ASSUMED_SCATTER if lacking.all() else float(np.median((sd_m_s / c_m_s)[~lacking]))
        sd_m_s = np.where(lacking, share * c_m_s, sd_m_s)
        monitor.info(
            "{name}: {count:,} points without a standard deviation get {percent:.1f} % of their "
            "velocity.",
            name=name,
            count=int(lacking.sum()),
            percent=100 * share,
        )
    return ObservedCurve(name, freq_hz, c_m_s, sd_m_s, _position(name, rows[:, 3:]))
