"""Synthetic deep-structure files in the layout of J-SHIS's specification."""

# Synthetic: Vs rises by 90 m/s a layer from 350, and the last four are the basement's.
SPEEDS = [350 + 90 * n for n in range(28)] + [2700, 3100, 3200, 3300]


def pys_text(speeds=SPEEDS):
    rows = [f"{n},{2 * vs},{vs},2200,150,120" for n, vs in enumerate(speeds, 1)]
    return "\n".join(["# PYS", "# STN,SVP,SVS,SRO,SQP,SQS", *rows, ""])


def lyrd_text(bottoms_by_code, version=4):
    """`bottoms_by_code` gives the bottoms of the layers that are present, by layer number."""
    old, rows = version < 3, []
    count = 33 if old else 32
    for code, bottoms in bottoms_by_code.items():
        depths = [max([0, *(m for k, m in bottoms.items() if k <= n)]) for n in range(count)]
        rows.append(
            ",".join([f"{code}N" if old else f"{code},0.0", *(f"{m:8.1f}" for m in depths)])
        )
    header = ",".join(["# CODE" if old else "# CODE,S0", *(f"D{n}" for n in range(count))])
    return "\n".join(["#", "# VER. = 1.0", "#", header, *rows, ""])


COLUMN = "thickness,vs,vp,density,qs,qp\n100,600,2000,1900,60,80\n400,1400,3000,2250,150,150\n,3100,5500,2600,300,300\n"  # noqa: E501
