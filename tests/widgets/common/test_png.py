from io import BytesIO

import numpy as np
from PIL import Image

from nptests.widgets.common.png import encode


def test_pillow_reads_back_the_same_pixels():
    pixels = np.random.default_rng(1).integers(256, size=(7, 13, 4), dtype=np.uint8)
    Image.open(BytesIO(encode(pixels))).verify()
    assert np.array_equal(Image.open(BytesIO(encode(pixels))), pixels)
