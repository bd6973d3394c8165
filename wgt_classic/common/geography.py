"""Points on the globe, which 1987 did not have: great-circle kilometres, and a flat map."""

import numpy as np

from wgt_classic.common.language import _
from wgt_classic.common.reals import Floats, Quantity

EARTH_RADIUS = 6371.0

LATITUDE = Quantity(_("latitude"), "any", most=90)
LONGITUDE = Quantity(_("longitude"), "any", most=180)


def great_circles(lon: Floats, lat: Floats, rows: slice, columns: slice) -> Floats:
    """Give the haversine distance from each of the points `rows` to each of `columns`."""
    east, north = (np.radians(np.abs(each[rows, None] - each[columns])) for each in (lon, lat))
    cosine = np.cos(np.radians(lat))
    half = np.sin(north / 2) ** 2 + cosine[rows, None] * cosine[columns] * np.sin(east / 2) ** 2
    angle: Floats = 2 * np.arcsin(np.sqrt(np.minimum(half, 1)))
    return EARTH_RADIUS * angle


def projected(lon: Floats, lat: Floats) -> Floats:
    """Give kilometres east and north, true to scale at the middle latitude."""
    east = (lon - lon[0] + 180) % 360 - 180  # in one piece across the date line
    middle = np.radians((lat.min() + lat.max()) / 2)
    return EARTH_RADIUS * np.radians(np.column_stack([east * np.cos(middle), lat]))
