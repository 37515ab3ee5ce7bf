"""The parameters that the detailed method's tools share: equal values give equal motion."""

from __future__ import annotations

from typing import Any

from ...core.grid.nodes import SPACINGS_M
from ...core.waves.settings import MAX_REALISATIONS, Correction, WaveSettings
from .. import parameters as p
from ..run import Run
from ..translation import tr

_DEFAULT = WaveSettings()


def source_parameters() -> list[Any]:
    return [
        p.features("SOURCE", tr("Source model (subfaults)"), p.POLYGONS),
        p.suggested_text("CASE", tr("Rupture case, if the layer has several"), "SOURCE", "case_id"),
    ]


def spacing_labels() -> list[str]:
    return [f"{m} m" if m < 1000 else f"{m // 1000} km" for m in SPACINGS_M]


def wave_parameters() -> list[Any]:
    corrections = [tr("Irikura et al. 1997"), tr("Onishi and Horike 2004")]
    rare = [
        p.choice("CORRECTION", tr("Correction function for slip"), corrections),
        p.flag("FILL_SAG", tr("Fill the sag of the summed spectrum"), _DEFAULT.fill_sag),
        p.number("FMAX_EXPONENT", tr("Exponent of the high-cut"), 2, 8, _DEFAULT.fmax_exponent),
        p.number("Q0", tr("Q of the path at 1 Hz"), 50, 2000, _DEFAULT.q0, decimals=1),
        p.number("Q_EXPONENT", tr("Exponent of Q with frequency"), 0, 1.2, _DEFAULT.q_exponent),
    ]
    realisations = tr("Realisations to average (more is steadier and slower)")
    return [
        p.features("DEEP_MODEL", tr("Deep model (else a generic column)"), p.TABLE, optional=True),
        p.integer("REALISATIONS", realisations, 1, MAX_REALISATIONS, _DEFAULT.realisations),
        p.integer("SEED", tr("Seed of the random numbers"), 0, 2**31 - 1, _DEFAULT.seed),
        *map(p.advanced, rare),
    ]


def long_run_parameters() -> list[Any]:
    checkpoints = p.work_folder("CHECKPOINTS", tr("Checkpoint folder, to resume a stopped run"))
    checkpoints.setHelp(
        tr(
            "Finished parts are kept here. Run again with the same inputs and folder to go on "
            "where the run stopped. Delete the folder when the study is done."
        )
    )
    scheduler = p.text("SCHEDULER", tr("Address of a Dask scheduler (else this computer)"))
    scheduler.setHelp(
        tr(
            "Such as tcp://host:8786. Use only a cluster that you trust: it can run programs on "
            "this computer. It needs “python -m pip install distributed” in QGIS's Python, and "
            "this same Yure on the cluster."
        )
    )
    return [p.advanced(p.unrecorded(parameter)) for parameter in (checkpoints, scheduler)]


def wave_settings(run: Run) -> WaveSettings:
    return WaveSettings(
        seed=run.integer("SEED"),
        realisations=run.integer("REALISATIONS"),
        correction=run.choice("CORRECTION", list(Correction)),
        fill_sag=run.flag("FILL_SAG"),
        fmax_exponent=run.number("FMAX_EXPONENT"),
        q0=run.number("Q0"),
        q_exponent=run.number("Q_EXPONENT"),
    )
