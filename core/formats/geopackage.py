"""Tables put into a GeoPackage that holds other work, and that other programs may have open.

In plain SQL, because GDAL cannot lock a file ahead of a change. Table names ignore case.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from ..errors import Message, YureError
from ..runs.staging import cannot_write

_RESERVED = ("gpkg_", "rtree_", "sqlite_", "layer_styles", "qgis_projects")
# The tables that describe a layer, in the order in which they refer to each other.
_REGISTERS = ("gpkg_contents", "gpkg_geometry_columns", "gpkg_extensions", "gpkg_ogr_contents")
_WAIT_S = 3.0  # for a reader, such as a map that is being drawn


@contextmanager
def _opened(path: Path) -> Iterator[sqlite3.Connection]:
    """Closing takes back whatever is not committed."""
    try:
        with closing(sqlite3.connect(path, timeout=_WAIT_S, isolation_level=None)) as database:
            yield database
    except sqlite3.Error as error:
        raise cannot_write(path, error) from None


def is_package(path: Path) -> bool:
    try:
        return path.suffix.lower() == ".gpkg" and path.is_file() and path.stat().st_size > 0
    except OSError:
        return False


def contents(path: Path) -> list[str]:
    """The layers of a GeoPackage, and the projects that QGIS saved in it. Nothing if damaged."""
    names = []
    with suppress(YureError), _opened(path) as database:
        names += [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]
        names += [name for (name,) in database.execute("SELECT name FROM qgis_projects")]
    return [name for name in names if not name.lower().startswith(_RESERVED)]


def require_table_writable(path: Path, table: str) -> None:
    kind = None
    if is_package(path):
        with _opened(path) as database:
            query = "SELECT data_type FROM gpkg_contents WHERE lower(table_name) = lower(?)"
            kind = database.execute(query, [table]).fetchone()
            database.execute("BEGIN IMMEDIATE")
            # Only a write shows that the file and its folder allow one.
            database.execute("CREATE TABLE yure_trial (x)")
    if table.lower().startswith(_RESERVED) or (kind and kind[0] not in ("features", "attributes")):
        raise YureError(
            "{file} uses the name “{table}” for something else. Choose another table name.",
            file=path,
            table=table,
        )


class Merge:
    """Every table of `new` in place of its namesake in `path`, unseen by others until `commit`."""

    def __init__(self, database: sqlite3.Connection, path: Path) -> None:
        self._database, self._path = database, path

    def commit(self) -> None:
        try:
            self._database.execute("COMMIT")
        except sqlite3.Error as error:
            raise cannot_write(self._path, error) from None


@contextmanager
def merging(new: Path, path: Path) -> Iterator[Merge]:
    with _opened(path) as database:
        database.execute("ATTACH ? AS new", [str(new)])
        database.execute("BEGIN EXCLUSIVE")  # so that no reader can stop the commit
        _add_systems(database)
        for (table,) in database.execute("SELECT table_name FROM new.gpkg_contents").fetchall():
            _drop(database, table)
            _copy(database, table)
        yield Merge(database, path)


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _columns(database: sqlite3.Connection, schema: str, table: str) -> list[str]:
    return [row[1] for row in database.execute(f"PRAGMA {schema}.table_info({_quoted(table)})")]


def _run(database: sqlite3.Connection, statement: str, *values: str, **names: str) -> list[tuple]:
    """Names cannot be bound as values are, so they are quoted."""
    quoted = {key: _quoted(name) for key, name in names.items()}
    return database.execute(statement.format(**quoted), values).fetchall()


def _add_systems(database: sqlite3.Connection) -> None:
    columns = _columns(database, "main", "gpkg_spatial_ref_sys")
    query = (
        "SELECT * FROM new.gpkg_spatial_ref_sys WHERE srs_id IN "
        "(SELECT srs_id FROM new.gpkg_geometry_columns)"
    )
    for row in _run(database, query):
        system = dict(zip(_columns(database, "new", "gpkg_spatial_ref_sys"), row))
        query = "SELECT organization_coordsys_id FROM main.gpkg_spatial_ref_sys WHERE srs_id = ?"
        known = _run(database, query, system["srs_id"])
        if not known:
            system.setdefault("definition_12_063", "undefined")
            insert = "INSERT INTO main.gpkg_spatial_ref_sys VALUES ({})"
            database.execute(
                insert.format(",".join("?" * len(columns))), [system.get(c) for c in columns]
            )
        elif known[0][0] != system["organization_coordsys_id"]:
            raise sqlite3.IntegrityError(Message("it numbers coordinate systems in its own way"))


def _indexes(database: sqlite3.Connection, schema: str, table: str) -> list[str]:
    if not _columns(database, schema, "gpkg_geometry_columns"):
        return []
    query = "SELECT * FROM {schema}.gpkg_geometry_columns WHERE lower(table_name) = lower(?)"
    return [f"rtree_{row[0]}_{row[1]}" for row in _run(database, query, table, schema=schema)]


def _drop(database: sqlite3.Connection, table: str) -> None:
    for name in [table, *_indexes(database, "main", table)]:
        _run(database, "DROP TABLE IF EXISTS main.{name}", name=name)
    query = "SELECT name FROM main.sqlite_master WHERE type = 'table' AND name GLOB 'gpkg_*'"
    registers = [name for (name,) in _run(database, query)]
    if "gpkg_metadata_reference" in registers:
        _run(
            database,
            "DELETE FROM main.gpkg_metadata WHERE id IN (SELECT md_file_id FROM "
            "main.gpkg_metadata_reference GROUP BY md_file_id "
            "HAVING min(coalesce(lower(table_name) = lower(?), 0)))",
            table,
        )
    for register in registers:
        if "table_name" in _columns(database, "main", register):
            delete = "DELETE FROM main.{register} WHERE lower(table_name) = lower(?)"
            _run(database, delete, table, register=register)


def _copy(database: sqlite3.Connection, table: str) -> None:
    definitions = "SELECT sql FROM new.sqlite_master WHERE tbl_name = ? AND sql NOT NULL AND type "
    tables, extras = definitions + "= 'table'", definitions + "<> 'table'"
    for name in [table, *_indexes(database, "new", table), *_REGISTERS]:
        for (definition,) in _run(database, tables, name):
            if not _columns(database, "main", name):
                database.execute(definition)
            insert = "INSERT INTO main.{name} SELECT * FROM new.{name}"
            if name in _REGISTERS:
                _run(database, insert + " WHERE table_name = ?", table, name=name)
            else:
                _run(database, insert, name=name)
    # Last, because the triggers call functions that only GDAL has.
    for (definition,) in _run(database, extras, table):
        database.execute(definition)
