"""Write docs/reference.md and docs/reference.ja.md from the tools and their recorded fields."""

from __future__ import annotations

import json
import os
import re
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from project_files import ROOT

PAGES = {"en": ROOT / "docs" / "reference.md", "ja": ROOT / "docs" / "reference.ja.md"}
COLUMNS = ROOT / "test" / "interface" / "columns"  # written by scripts/record
SOME = "?"  # there, in place of a parameter: no single one adds the field
_FEWEST_LINKED = 3  # fewer shared rows are quicker to read than to follow

# English and Japanese.
_WORDS = {
    "title": ("Tool reference", "ツール一覧"),
    "lead": (
        "Each tool's help, parameters, outputs and fields. Choices are given to `qgis_process` by "
        "number. What is not marked as required may be left out, and fields not marked as text are "
        "numbers. See also [what all tools share](tools.md) and the [methods](methods.md). "
        "[日本語](reference.ja.md)",
        "各ツールのヘルプ、パラメータ、出力、フィールドの一覧です。`qgis_process` では選択肢を"
        "番号で指定します。「必須」以外は省略できます。「文字列」と記していないフィールドは数値です。"
        "[全ツール共通の規則](tools.md)と[計算手法](methods.md)は英語です。"
        "[English](reference.md)",
    ),
    "contents": ("Group|Tools", "グループ|ツール"),
    "inputs": ("Parameter|Label|Value|Default", "パラメータ|表示名|値|既定値"),
    "outputs": ("Output|Label|Kind", "出力|表示名|種類"),
    "fields": ("Field|Label", "フィールド|別名"),
    "fields of": ("Fields of {}", "{} のフィールド"),
    "all of": ("All those of {link}.", "{link} のフィールドすべて。"),
    "some of": ("As in {link}: {names}.", "{link} と共通：{names}。"),
    "further": ("And these:", "そのほか："),
    "same fields": ("fields as in {}", "フィールドは {} と同じ"),
    "also": ("Advanced, as in {link}: {names}.", "{link} と共通の詳細パラメータ：{names}。"),
    "with": ("with {}", "{} 指定時"),
    SOME: ("with some inputs", "入力による"),
    "bands": ("bands: {}", "バンド：{}"),
    "advanced": ("Advanced", "詳細パラメータ"),
    "required": ("required", "必須"),
    "several": ("any of these:", "複数選択可："),
    "range": ("{} to {}", "{}～{}"),
    "yes": ("yes", "はい"),
    "no": ("no", "いいえ"),
    "integer": ("{}, whole", "{}の整数"),
    # By the type that Processing gives a parameter or an output.
    "boolean": ("yes or no", "はい／いいえ"),
    "string": ("text", "文字列"),
    "file": ("files or folders", "ファイルまたはフォルダ"),
    "source": ("vector layer", "ベクタレイヤ"),
    "layer": ("vector or raster layer", "ベクタまたはラスタレイヤ"),
    "raster": ("raster layer", "ラスタレイヤ"),
    "multilayer": ("layers", "複数のレイヤ"),
    "field": ("field", "フィールド"),
    "point": ("point", "座標"),
    "extent": ("extent", "範囲"),
    "crs": ("CRS", "座標参照系"),
    "outputVector": ("vector layer", "ベクタレイヤ"),
    "outputRaster": ("raster layer", "ラスタレイヤ"),
    "outputFile": ("file", "ファイル"),
    "outputHtml": ("HTML file", "HTMLファイル"),
    "outputFolder": ("folder", "フォルダ"),
    "outputNumber": ("number", "数値"),
    "outputString": ("text", "文字列"),
    "outputBoolean": ("yes or no", "はい／いいえ"),
}

Words = dict[str, str]
Row = tuple[str, ...]  # of a table; the first cell is the name
Shown = dict[str, list[Row]]  # the tables so far, by a link to each


class Column(NamedTuple):
    output: str
    name: str
    kind: str
    cause: str
    label: Any


def _plain(text: str) -> str:
    """Text that Markdown shows as it is."""
    return re.sub(r"[\\`*|<\[~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])", r"\\\g<0>", text)


def _table(heads: str, rows: Sequence[Sequence[str]]) -> str:
    columns = heads.split("|")
    return "\n".join(f"| {' | '.join(row)} |" for row in [columns, ["---"] * len(columns), *rows])


def _value(parameter: Any, words: Words) -> str:
    kind = parameter.type()
    if kind == "enum":
        options = [f"`{n}`: {_plain(option)}" for n, option in enumerate(parameter.options())]
        return "<br>".join([words["several"], *options] if parameter.allowMultiple() else options)
    if kind == "number":
        whole = parameter.dataType() == parameter.Type.Integer
        limits = words["range"].format(f"{parameter.minimum():.12g}", f"{parameter.maximum():.12g}")
        return words["integer"].format(limits) if whole else limits
    return words[kind]


def _need(parameter: Any, words: Words) -> str:
    return "" if parameter.flags() & parameter.Flag.FlagOptional else words["required"]


def _default(parameter: Any, words: Words) -> str:
    value = parameter.defaultValue()
    if value is None or value == "":
        return _need(parameter, words)
    if isinstance(value, bool):
        return words["yes" if value else "no"]
    return f"`{value:.12g}`" if isinstance(value, float) else f"`{value}`"


def _columns(tool: Any) -> list[Column]:
    from yure.core.errors import Message

    path = COLUMNS / f"{tool.ID}.jsonl"
    if not path.exists():
        sys.exit(f"The fields of {tool.ID} are not known yet: run scripts/record.")
    return [
        Column(*json.loads(line, object_hook=lambda values: Message(values.pop("key"), **values)))
        for line in path.read_bytes().splitlines()
    ]


def _when(cause: str, words: Words) -> str:
    note = words[SOME] if cause == SOME else words["with"].format(f"`{cause}`")
    return f" <sub>{note}</sub>" if cause else ""


def _field_rows(columns: list[Column], words: Words) -> Iterator[Row]:
    from yure.algorithms.translation import render

    for column in columns:
        # Of the fields for each layer or scenario, the first stands for all.
        number = column.label.values.get("n", column.label.values.get("rank"))
        cause = "" if column.cause == columns[0].cause else column.cause
        if number is None or (number == 1 and not cause):
            label = _plain(render(column.label))
            label += f" <sub>[{words['string']}]</sub>" if column.kind == "string" else ""
            yield f"`{column.name}`{'…' if number else ''}", label + _when(cause, words)


def _shared(rows: list[Row], shown: Shown) -> Iterator[tuple[str, list[Row]]]:
    """Takes out of `rows` those that an earlier table has, and gives them by table."""
    while shown:
        link = max(shown, key=lambda link: len(set(rows) & set(shown[link])))
        same = [row for row in rows if row in shown[link]]
        if len(same) < _FEWEST_LINKED:
            return
        rows[:] = [row for row in rows if row not in same]
        yield link, same


def _names(rows: list[Row]) -> str:
    return ", ".join(row[0] for row in rows)


def _inputs(tool: Any, words: Words, shown: Shown) -> Iterator[str]:
    usual: list[Row] = []
    advanced: list[Row] = []
    for parameter in tool.parameterDefinitions():
        if not parameter.isDestination():
            rare = parameter.flags() & parameter.Flag.FlagAdvanced
            label = _plain(parameter.description())
            cells = label, _value(parameter, words), _default(parameter, words)
            (advanced if rare else usual).append((f"`{parameter.name()}`", *cells))
    shared = list(_shared(advanced, shown))
    shown[f"[`{tool.ID}`](#{tool.ID})"] = advanced
    divider = [(f"**{words['advanced']}**", "", "", "")] if advanced else []
    yield _table(words["inputs"], usual + divider + advanced)
    yield from (words["also"].format(link=link, names=_names(rows)) for link, rows in shared)


def _outputs(tool: Any, words: Words, shown: Shown, layers: dict[Any, str]) -> Iterator[str]:
    """`layers` has a link for each set of fields so far."""
    outputs, blocks, recorded = [], [], _columns(tool)
    for output in tool.outputDefinitions():
        name, kind = output.name(), words[output.type()]
        if destination := tool.parameterDefinition(name):
            filters = destination.fileFilter() if output.type() == "outputFile" else ""
            notes = [*re.findall(r"\*(\.\w+)", filters), *filter(None, [_need(destination, words)])]
            kind += f" ({', '.join(notes)})" if notes else ""
        columns = [column for column in recorded if column.output == name]
        kind += _when(columns[0].cause, words) if columns else ""
        if columns and columns[0].kind == "band":
            bands = ", ".join(f"`{band.name}`{_when(band.cause, words)}" for band in columns)
            kind += f"<br>{words['bands'].format(bands)}"
        elif (whole := frozenset(rows := list(_field_rows(columns, words)))) in layers:
            kind += f"<br>{words['same fields'].format(layers[whole])}"
        elif rows:
            anchor = f"{tool.ID}-{name.lower()}"
            lines = [f'<a id="{anchor}"></a>**{words["fields of"].format(f"`{name}`")}**']
            for link, same in _shared(rows, shown):
                text = words["all of" if layers.get(frozenset(same)) == link else "some of"]
                lines.append(text.format(link=link, names=_names(same)))
            lines += [words["further"]] if rows and lines[1:] else []
            blocks += ["<br>".join(lines), *([_table(words["fields"], rows)] if rows else [])]
            layers[whole] = link = f"[`{tool.ID}` `{name}`](#{anchor})"
            shown[link] = rows
        outputs.append([f"`{name}`", _plain(output.description()), kind])
    yield _table(words["outputs"], outputs)
    yield from blocks


def page(language: str) -> str:
    """Needs a running QGIS. Leaves Yure speaking English."""
    from yure.algorithms import translation
    from yure.algorithms.provider import TOOLS

    words = {key: pair[language == "ja"] for key, pair in _WORDS.items()}
    translation.install(language)
    try:
        groups: dict[str, list[Any]] = {}
        for tool in sorted((kind() for kind in TOOLS), key=lambda tool: tool.group()):
            tool.initAlgorithm()
            groups.setdefault(tool.group(), []).append(tool)
        contents = [
            [group, " · ".join(f"[{_plain(tool.displayName())}](#{tool.ID})" for tool in tools)]
            for group, tools in groups.items()
        ]
        blocks = [f"# {words['title']}", "<!-- Written by scripts/reference. Do not edit. -->"]
        blocks += [words["lead"], _table(words["contents"], contents)]
        parameters: Shown = {}
        fields: Shown = {}
        layers: dict[Any, str] = {}
        for group, tools in groups.items():
            blocks.append(f"## {group}")
            for tool in tools:
                blocks.append(f'<a id="{tool.ID}"></a>')
                blocks.append(f"### {_plain(tool.displayName())} (`yure:{tool.ID}`)")
                blocks += map(_plain, tool.help())
                blocks += _inputs(tool, words, parameters)
                blocks += _outputs(tool, words, fields, layers)
    finally:
        translation.install("en")
    return "\n\n".join(blocks) + "\n"


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "yure").symlink_to(ROOT)
        sys.path.insert(0, scratch)
        os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=scratch)
        from qgis.core import QgsApplication

        application = QgsApplication([], False)
        application.initQgis()
        for language, path in PAGES.items():
            path.write_bytes(page(language).encode())
            print(path)
        application.exitQgis()


if __name__ == "__main__":
    main()
