"""The provider that puts Yure's tools in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import about
from .data.allocate_population import AllocatePopulation
from .data.import_boreholes import ImportBoreholes
from .data.import_deep_model import ImportDeepModel
from .data.import_ground import ImportGround
from .data.import_population import ImportPopulation
from .data.mesh import Mesh
from .data.soil_columns import SoilColumns
from .fault.from_catalogue import FaultFromCatalogue
from .fault.from_line import FaultFromLine
from .fault.from_parameters import FaultFromParameters
from .fault.import_faults import ImportFaults
from .fault.source_model import SourceModel
from .impact.exposure import Exposure
from .impact.liquefaction import Liquefaction
from .impact.rank_scenarios import RankScenarios
from .layers.crs import hold_systems
from .publish.map_sheet import MapSheet
from .publish.report import StudyReport
from .publish.scenario import Scenario
from .publish.style_intensity import StyleIntensity
from .shaking.compare_observed import CompareObserved
from .shaking.detailed_intensity import DetailedIntensity
from .shaking.record_measures import RecordMeasures
from .shaking.shakability import Shakability
from .shaking.simple_intensity import SimpleIntensity
from .shaking.site_response import SiteResponse
from .shaking.waveforms import Waveforms
from .survey.gravity import Gravity
from .survey.hv_ratio import HvRatio
from .survey.invert_dispersion import InvertDispersion
from .survey.spac import Spac
from .survey.update_deep_model import UpdateDeepModel
from .translation import tr

TOOLS = (
    FaultFromLine,
    FaultFromParameters,
    FaultFromCatalogue,
    ImportFaults,
    SourceModel,
    Mesh,
    ImportGround,
    ImportPopulation,
    AllocatePopulation,
    ImportDeepModel,
    ImportBoreholes,
    SoilColumns,
    SimpleIntensity,
    Shakability,
    DetailedIntensity,
    Waveforms,
    SiteResponse,
    RecordMeasures,
    CompareObserved,
    Exposure,
    RankScenarios,
    Liquefaction,
    StyleIntensity,
    MapSheet,
    StudyReport,
    HvRatio,
    Spac,
    InvertDispersion,
    UpdateDeepModel,
    Gravity,
    Scenario,
)


class YureProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "yure"

    def name(self) -> str:
        return tr("Yure (scenario earthquakes)")

    def versionInfo(self) -> str:
        return about.version()

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return about.icon_path("yure")

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return [suffix for _, suffix in self.supportedOutputRasterLayerFormatAndExtensions()]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """What QGIS 4 asks instead."""
        return [("GTiff", "tif"), ("GTiff", "tiff")]

    def loadAlgorithms(self) -> None:
        hold_systems()
        for tool in TOOLS:
            self.addAlgorithm(tool())
