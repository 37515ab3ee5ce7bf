"""The tool that carries records through boreholes."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from itertools import islice
from typing import Any

import numpy as np

from ...core.errors import Message, YureError
from ...core.formats.records.record import Record, Sensor
from ...core.measures.intensity import class_names
from ...core.optional import require
from ...core.publish.pages.response_folder import ResponseFolder
from ...core.publish.shared.folders import MAX_FIGURES, PAGE
from ...core.publish.shared.words import RESPONSE_METHODS
from ...core.response.solve import Method
from ...core.site_study import MAX_RECORDS, Passage, passages
from ...core.soil.surface import report_flags
from .. import parameters as p
from ..layers import fields
from ..layers.compat import WKB
from ..layers.fields import Field
from ..layers.kinds.boreholes import BORE_ID, BORE_NAME, BOTTOM, TOP, VS, point_row
from ..layers.kinds.soil_columns import read_columns
from ..layers.look import styles
from ..layers.write.presentation import Look
from ..layers.write.sinks import Row
from ..run import Run
from ..tool import Group, Tool
from ..translation import page_language, render, tr
from .record_inputs import given_records, low_cut_parameter, record_parameters
from .soil_inputs import (
    STRAIN_FIELDS,
    curves_parameter,
    dynamic_columns,
    layers_parameter,
    water_parameter,
)

_KEYS = (BORE_ID, BORE_NAME, Field("record", str, Message("Record")))
_MEASURES = (
    *(
        f
        for f in fields.INTENSITY
        if f.name in ("intensity", "int_class", "pgv", "pgv_base", "pga")
    ),
    Field("si", float, Message("SI (cm/s)"), decimals=1),
    *fields.BEDROCK,
    *STRAIN_FIELDS,
)
_DEPTH_FIELDS = (
    Field("component", str, Message("Component"), length=2),
    TOP,
    BOTTOM,
    VS,
    Field("peak_gal", float, Message("Peak acceleration at the top (gal)"), decimals=1),
    STRAIN_FIELDS[0],
    Field("g_ratio", float, Message("Stiffness left, G/G0"), decimals=3),
    Field("damping", float, Message("Damping ratio"), decimals=3),
)
_MOST_PAIRS = 20_000


class SiteResponse(Tool):
    ID = "siteresponse"
    GROUP = Group.SHAKING

    def displayName(self) -> str:
        return tr("Site response at boreholes")

    def help(self) -> list[str]:
        return [
            tr("Carries acceleration records from the bedrock up through the soil of boreholes."),
            tr(
                "Each record goes through each borehole; select boreholes to take only some. The "
                "record is the motion of bare engineering bedrock of 600 m/s, such as the folder "
                "that “Waveforms at points” writes. K-NET, KiK-net, JMA, WIN and SAC files and "
                "plain columns are read too."
            ),
            tr(
                "Soft soil amplifies weak shaking, but yields under strong shaking. The "
                "equivalent-linear method is the customary one. When strains are large it damps "
                "short periods too much, and makes the soil too stiff at the peak. The "
                "frequency-dependent form addresses both, so under strong shaking its intensity "
                "and acceleration are often lower. The nonlinear method follows the soil step by "
                "step. None includes liquefaction."
            ),
            tr(
                "Results with a strain over 1 %, or that did not converge, are flagged and should "
                "not be trusted. Strain curves matter greatly. Give a table with the columns soil, "
                "strain, G/G0 and damping, or one of Yasuda and Yamaguchi's coefficients. "
                "Otherwise the generic curves of Darendeli (2001) are used."
            ),
        ]

    def parameters(self) -> list[Any]:
        methods = [render(RESPONSE_METHODS[method]) for method in Method]
        record, *rare = record_parameters("RECORD", tr("Bedrock records"))
        rare += [p.number("SCALE", tr("Scale factor for the records"), 0.001, 100, 1, decimals=3)]
        return [
            record,
            p.features("BOREHOLES", tr("Boreholes"), p.POINTS),
            layers_parameter(),
            p.choice("METHOD", tr("Method"), methods, Method.EQUIVALENT_LINEAR.value),
            curves_parameter(),
            *map(p.advanced, [*rare, low_cut_parameter(), water_parameter()]),
            p.sink("OUTPUT", tr("Shaking at the surface"), p.POINTS),
            p.sink("PROFILES", tr("Response with depth"), p.POINTS, True, False),
            p.folder("FOLDER", tr("Folder for surface records and figures"), optional=True),
        ]

    def results(self) -> list[Any]:
        return [p.page_result("PAGE", tr("Page of figures"))]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor, outputs, method = run.monitor, run.outputs, run.choice("METHOD", list(Method))
        layers = run.required_vector("BOREHOLES"), run.required_vector("LAYERS")
        columns, _, curves = dynamic_columns(
            run, read_columns(*layers, monitor.part(0, 0.03)), method
        )
        if not columns:
            raise YureError(
                "No borehole of {layer} can be used. Check that they have a position, a bore_id "
                "and a log with velocities.",
                layer=layers[0].name,
            )
        records = _records(run)
        drawn = outputs.wanted("FOLDER")
        limit = MAX_FIGURES if drawn else _MOST_PAIRS
        if not 0 < len(columns) * len(records) <= limit:
            raise YureError(
                "There are {logs:,} usable boreholes and {records:,} records, but there may be 1 "
                "to {limit:,} pairs. Select fewer, or skip the folder of figures.",
                logs=len(columns),
                records=len(records),
                limit=limit,
            )
        found: dict[int, tuple[Row, list[Row]]] = {}
        with ExitStack() as stack:
            if drawn:
                require("matplotlib")
                staged = stack.enter_context(outputs.folder("FOLDER"))
                folder = ResponseFolder(staged.folder, page_language())
            share, low_cut_hz = monitor.part(0.05, 0.95), run.number("LOW_CUT")
            for passage in passages(records, columns, method, curves, share, low_cut_hz):
                depth_rows = list(_depth_rows(passage)) if outputs.wanted("PROFILES") else []
                found[passage.number] = _row(passage), depth_rows
                if drawn:
                    folder.add(passage)
            rows, profiles = zip(*(found[number] for number in sorted(found)))
            report_flags(np.array([values[-1] for _, values in rows], dtype=float), monitor)
            if drawn:
                folder.finish(list(run.history))
        title = tr("Site response: {method}").format(method=render(RESPONSE_METHODS[method]))
        look = Look(title, styles.intensity)
        outputs.features("OUTPUT", [*_KEYS, *_MEASURES], WKB.Point, rows, look)
        if outputs.wanted("PROFILES"):
            look = Look(tr("Response with depth"), styles.small_dots)
            every = (row for profile in profiles for row in profile)
            outputs.features("PROFILES", [*_KEYS, *_DEPTH_FIELDS], WKB.Point, every, look)
        return {"PAGE": str(staged.destination / PAGE)} if drawn else {}


def _records(run: Run) -> list[Record]:
    records = list(
        islice(given_records(run, "RECORD", run.monitor.part(0.03, 0.05)), MAX_RECORDS + 1)
    )
    if len(records) > MAX_RECORDS:
        raise YureError("There are over {limit} records. Choose fewer.", limit=MAX_RECORDS)
    scale = run.number("SCALE")
    below = tr("{name} (downhole)")
    return [
        replace(
            r,
            name=below.format(name=r.name) if r.sensor is Sensor.BOREHOLE else r.name,
            acceleration_gal=scale * r.acceleration_gal,
        )
        for r in records
    ]


def _keyed(passage: Passage, values: list[Any]) -> Row:
    hole = passage.column.borehole
    return point_row(hole.position, [hole.number, hole.name, passage.record.name, *values])


def _row(passage: Passage) -> Row:
    values = {**passage.measures, "int_class": class_names([passage.measures["intensity"]])[0]}
    return _keyed(passage, [values[field.name] for field in _MEASURES])


def _depth_rows(passage: Passage) -> Iterator[Row]:
    profile = passage.profile
    bottom_m = np.cumsum(profile.thickness_m)
    for part, r in zip(("NS", "EW"), passage.surface.responses):
        layers = [bottom_m - profile.thickness_m, bottom_m, profile.vs_m_s]
        table = np.array([*layers, r.peak_gal, 100 * r.peak_strain, r.modulus_ratio, r.damping])
        yield from (_keyed(passage, [part, *values]) for values in table.T.tolist())
