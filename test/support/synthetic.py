"""Synthetic inputs in the layouts of the real ones, made without Yure's own arithmetic."""

from fractions import Fraction


def south_west(code):
    """Longitude and latitude of a cell's corner, straight from the definition in JIS X 0410."""
    d = [int(digit) for digit in str(code)]
    lat = Fraction(d[0] * 10 + d[1]) * 2 / 3 + Fraction(d[4], 12) + Fraction(d[6], 120)
    lon = 100 + d[2] * 10 + d[3] + Fraction(d[5], 8) + Fraction(d[7], 80)
    for level, quarter in enumerate(d[8:], 1):
        lat += Fraction((quarter - 1) // 2, 120 * 2**level)
        lon += Fraction((quarter - 1) % 2, 80 * 2**level)
    return float(lon), float(lat)


def bounds(code):
    west, south = south_west(code)
    parts = 2 ** (len(str(code)) - 8)
    return west, south, west + 1 / (80 * parts), south + 1 / (120 * parts)


def centre(code):
    west, south, east, north = bounds(code)
    return (west + east) / 2, (south + north) / 2


def box_wkt(west, south, east, north):
    return f"POLYGON(({west} {south},{east} {south},{east} {north},{west} {north},{west} {south}))"


def cell_wkt(code):
    return box_wkt(*bounds(code))


def quarters(code):
    """The 250 m codes inside a 1 km or 500 m code."""
    codes = [str(code)]
    while len(codes[0]) < 10:
        codes = [code + digit for code in codes for digit in "1234"]
    return codes


def second_level(code="523670"):
    """The 1,600 codes of 250 m in a 10 km mesh."""
    return [q for number in range(100) for q in quarters(f"{code}{number:02}")]


def jshis_text(avs30_by_code, version=3):
    more = (", AVS_EB, AVS_REF", ",-,0") if version == 4 else ("", "")
    lines = ["#", "# VER. = 1.0", "# DATE = 2014-12-08", "#", "# UPDATED", "#"]
    lines.append(f"# CODE, JCODE, AVS, ARV{more[0]}")
    for code, avs30 in avs30_by_code.items():
        landform, arv = (11, (400 / avs30) ** 0.852) if avs30 else (24, 0)
        lines.append(f"{code},{landform:2},{avs30:5.1f},{arv:9.4f}{more[1]}")
    return "\n".join(lines) + "\n"


def estat_bytes(people_by_code, table="T001101"):
    """The first cell's details are secret, and added to the last."""
    codes = list(people_by_code)
    lines = [
        f"KEY_CODE,HTKSYORI,HTKSAKI,GASSAN,{table}001,{table}002,{table}004",
        ",,,,　人口（総数）,　人口（総数）　男,　０～１４歳人口　総数",
    ]
    for code, people in people_by_code.items():
        secrecy = {codes[-1]: f"1,,{codes[0]}", codes[0]: f"2,{codes[-1]},"}.get(code, "0,,")
        lines.append(f"{code},{secrecy},{people},{people // 2},{'*' if code == codes[0] else 1}")
    return ("\r\n".join(lines) + "\r\n").encode("cp932")


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path
