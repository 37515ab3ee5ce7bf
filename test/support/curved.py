"""A synthetic curved fault, as a user could draw it: 10 km deep at 34° N and 30 km at 35° N."""

from support.processing import layer

RING = "LineString(135 34, 137 34, 137 35, 135 35, 135 34)"
VALUES = {"fault_id": "bowl", "name": "Synthetic bowl", "event_type": "interplate", "mw": 8.2}


def curved_features(**changes):
    values = {**VALUES, "top_km": None, "dip_deg": None, "width_km": None, **changes}
    contours = [
        (
            f"LineString(135 {34 + n / 4}, 137 {34 + n / 4})",
            {**values, "line_type": "contour", "top_km": 10.0 + 5 * n},
        )
        for n in range(5)
    ]
    return [(RING, {**values, "line_type": "outline"}), *contours]


def curved_layer(**changes):
    return layer("LineString", *curved_features(**changes))
