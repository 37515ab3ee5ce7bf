"""The tool that gives an intensity layer its colours."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from ...core.errors import Message, YureError
from ...core.measures.intensity import CLASSES, class_numbers
from ...core.publish.shared.palettes import Palette, intensity_label
from .. import parameters as p
from ..layers import fields
from ..layers.compat import WKB
from ..layers.fields import Field
from ..layers.kinds.cells import write_cells
from ..layers.kinds.dissolve import class_shapes
from ..layers.look import styles
from ..layers.look.symbols import close_seams
from ..layers.write.presentation import Look
from ..run import Run
from ..sheet.captions import origin_of
from ..sheet.reading import read_map
from ..tool import Group, Tool
from ..translation import current_language, language_of, render, tr

LANGUAGES = ("", "ja", "en")
_FIELDS = fields.INTENSITY[:2]
_CLASS_FIELDS = (_FIELDS[1], Field("label", str, Message("Class label")))


def language_parameter(label: str, automatic: str) -> Any:
    return p.choice("LANGUAGE", label, [automatic, "日本語", "English"])


class StyleIntensity(Tool):
    ID = "styleintensity"
    GROUP = Group.PUBLISH

    def displayName(self) -> str:
        return tr("Style intensity")

    def help(self) -> list[str]:
        return [
            tr("Makes a copy of an intensity raster or mesh, coloured by JMA class."),
            tr(
                "The layer may come from Yure or from elsewhere, with instrumental intensity or "
                "classes. Choose greyscale for black-and-white printing, or the colour-blind-safe "
                "set for the public. Classes under the lowest are not drawn, but keep their "
                "values. “Map sheet” and “Report” take over the colours and the lowest class."
            ),
            tr(
                "J-SHIS's scenario and probabilistic maps are read as downloaded: choose the CSV "
                "or zip with the “…” button, here or in any tool that takes an intensity layer. "
                "The intensity at the surface is used, and of a probabilistic map the one "
                "exceeded with a chance of 3 % in 30 years (T30_P03_SI). Type another column as "
                "the field. Columns of probabilities cannot be styled."
            ),
            tr(
                "Cells print with fine seams between them. The class polygons join all cells of a "
                "class into one shape, which prints cleanly and makes a small file."
            ),
        ]

    def parameters(self) -> list[Any]:
        field = tr("Field or band of intensity, if not recognised")
        return [
            p.cells("INPUT", tr("Intensity layer")),
            p.choice("PALETTE", tr("Colours"), [render(palette.value) for palette in Palette]),
            language_parameter(tr("Language of the class labels"), tr("That of QGIS")),
            p.choice("LOWEST", tr("Lowest class to show"), [*map(styles.class_label, CLASSES)]),
            p.advanced(p.suggested_text("FIELD", field, "INPUT")),
            *p.cell_outputs(tr("Styled intensity")),
            p.sink("OUTPUT_CLASSES", tr("Class polygons, for printing"), p.POLYGONS, True, False),
        ]

    def execute(self, run: Run) -> None:
        monitor, outputs, layer = run.monitor, run.outputs, run.layers["INPUT"]
        if not any(map(outputs.wanted, ("OUTPUT", "OUTPUT_RASTER", "OUTPUT_CLASSES"))):
            raise YureError("All outputs are skipped. Choose at least one.")
        cells = read_map(run, False, monitor.part(0, 0.4))[0]
        say = language_of(run.choice("LANGUAGE", LANGUAGES) or current_language())
        palette = run.choice("PALETTE", list(Palette))
        lowest = run.choice("LOWEST", range(len(CLASSES)))
        numbers = class_numbers(cells.values["intensity"])
        if numbers.max() < lowest:
            monitor.warn("No cell reaches the lowest class, so nothing is drawn.")
        style = partial(styles.intensity, palette=palette, lowest=lowest, say=say)
        name = origin_of(layer).unstyled().title or layer.name
        title = say.plain(Message("{name} ({palette})", name=name, palette=palette.value))
        write_cells(outputs, cells, _FIELDS, Look(title, style), monitor.part(0.4, 0.8))
        if outputs.wanted("OUTPUT_CLASSES"):
            rows = [
                (shape, [CLASSES[number], say.plain(intensity_label(number))])
                for number, shape in class_shapes(cells, numbers, monitor.part(0.8, 1)).items()
            ]
            look = Look(
                say.plain(Message("{name}, by class", name=title)), partial(_seamless, style)
            )
            outputs.features("OUTPUT_CLASSES", _CLASS_FIELDS, WKB.MultiPolygon, rows, look)


def _seamless(style: Callable[[Any], None], layer: Any) -> None:
    style(layer)
    close_seams(layer.renderer())
