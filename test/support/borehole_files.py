"""Synthetic borehole logs in the layouts of the exchange format."""

LAYOUTS = {
    "1.10": ("地質区分", "深度", "地質名称1"),
    "2.10": ("土質岩種区分", "下端深度", "土質岩種区分1"),
    "3.00": ("岩石土区分", "下端深度", "岩石土名"),
    "4.00": ("工学的地質区分名現場土質名", "下端深度", "工学的地質区分名現場土質名"),
}
STRATA = ((2, "盛土(砂礫)"), (8, "細砂"), (14, "粘土"), (20, "砂礫"))
TESTS = tuple((depth + 0.15, 6 if depth < 14 else 50, 30) for depth in range(1, 20))
ENGINEER = "主任技師の氏名"


def element(tag, prefix=True, **children):
    names = {name: f"{tag}_{name}" if prefix else name for name in children}
    inner = "".join(f"<{names[n]}>{value}</{names[n]}>" for n, value in children.items())
    return f"<{tag}>{inner}</{tag}>\n"


def position_xml(lon, lat, datum):
    angles = {}
    for axis, degrees in (("経度", lon), ("緯度", lat)):
        minutes, seconds = divmod(round(degrees * 3600, 4), 60)
        parts = int(minutes // 60), f"{minutes % 60:02.0f}", f"{seconds:.4f}"
        angles.update({f"{axis}_{unit}": part for unit, part in zip("度分秒", parts)})
    return element("経度緯度情報", False, **angles, 測地系=datum)


def log_xml(
    name="B-1",
    lon=136.0515,
    lat=35.301,
    version="3.00",
    datum="1",
    strata=STRATA,
    tests=TESTS,
    water=("2.00",),
    velocities=(),
    more="",
):
    """Tests are (start in m, blows, penetration in cm)."""
    tag, bottom, soil = LAYOUTS[version]
    scale = 10 if version == "4.00" else 1
    core = [element(tag, **{bottom: f"{depth:06.2f}", soil: text}) for depth, text in strata]
    core += [
        element(
            "標準貫入試験", 開始深度=start, 合計打撃回数=blows, 合計貫入量=travel and travel * scale
        )
        for start, blows, travel in tests
    ]
    core += [element("孔内水位", 孔内水位=level) for level in water]
    core += [element("S波試験", 上端深度=a, 下端深度=b, 速度=vs) for a, b, vs in velocities]
    return (
        '<?xml version="1.0" encoding="Shift_JIS"?>\n'
        '<!DOCTYPE ボーリング情報 SYSTEM "BED0300.DTD">\n'
        f'<ボーリング情報 DTD_version="{version}"><標題情報>'
        f"<調査名>SYNTHETIC</調査名><ボーリング名>{name}</ボーリング名>"
        f"{position_xml(lon, lat, datum)}{element('調査会社', 主任技師=ENGINEER)}</標題情報>"
        f"<コア情報>{''.join(core)}{more}</コア情報></ボーリング情報>\n"
    )


def soil_tests_xml(name="B-1", lon=136.0515, lat=35.301, **values):
    sample = {
        "上端深度": 4,
        "下端深度": 4.8,
        "湿潤密度": -1,
        "シルト分": -1,
        "粘土分": -1,
        **values,
    }
    return (
        '<?xml version="1.0" encoding="Shift_JIS"?>\n<SOILTESTLIST DTD_version="3.00"><標題情報>'
        f"<整理担当者>{ENGINEER}</整理担当者><地点名>{name}</地点名>{position_xml(lon, lat, 1)}"
        f"</標題情報>{element('試験情報', False, **sample)}</SOILTESTLIST>"
    )


def borehole(strata=STRATA, tests=TESTS, water_m=2.0, velocities=(), **more):
    """Without the file in between."""
    from yure.core.formats.boreholes.soil_tables import read_soils
    from yure.core.geodesy import Position
    from yure.core.soil.borehole import Borehole
    from yure.core.soil.log import Log, Span, Stratum, Test
    from yure.core.soil.slices import slices_of

    log = Log(
        "synthetic",
        "",
        Position(136, 35),
        tuple(Stratum(*stratum) for stratum in strata),
        tuple(Test(start + 0.15, blows * 30 / travel) for start, blows, travel in tests),
        tuple(Span(*span) for span in velocities),
        water_m=water_m,
        **more,
    )
    return Borehole(1, log.name, log.position, slices_of(log, read_soils()), water_m)
