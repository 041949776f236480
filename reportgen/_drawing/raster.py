"""Drawings as grey PNG pictures."""

import io
import zlib
from types import SimpleNamespace

import numpy as np
from matplotlib._enums import CapStyle, JoinStyle

# The public wrapper of this renderer would scan the system's fonts as it is imported.
from matplotlib.backends._backend_agg import RendererAgg  # type: ignore[attr-defined]
from matplotlib.transforms import Affine2D
from PIL import Image

from reportgen._drawing.paths import MM_PER_INCH, Style, layers_of
from reportgen._drawing.primitives import Drawing

DPI = 300
# Sixteen greys smooth a line as well as 256, in half the time and half the bytes.
_GREYS = bytes(17 * level for level in range(16) for _ in "RGB")


def to_png(drawing: Drawing) -> bytes:
    per_mm = DPI / MM_PER_INCH
    width, height = round(drawing.width * per_mm), round(drawing.height * per_mm)
    renderer = RendererAgg(width, height, DPI)
    np.asarray(renderer).fill(255)
    to_pixels = Affine2D().scale(per_mm)
    for path, style in layers_of(drawing):
        renderer.draw_path(_context(style), path, to_pixels, style.face)
    picture = Image.fromarray(np.asarray(renderer)[..., 0] >> 4)
    picture.putpalette(_GREYS)
    file = io.BytesIO()
    picture.save(file, "PNG", dpi=(DPI, DPI), bits=4, compress_type=zlib.Z_RLE)
    return file.getvalue()


def _context(style: Style) -> SimpleNamespace:
    """All that the renderer reads from a graphics context."""
    return SimpleNamespace(
        _linewidth=style.width,
        _rgb=(*style.colour, 1.0),
        _alpha=1.0,
        _forced_alpha=False,
        _antialiased=True,
        _capstyle=CapStyle.butt if style.dashes else CapStyle.round,
        _joinstyle=JoinStyle.round,
        _cliprect=None,
        get_dashes=lambda: (0, style.dashes),
        get_clip_path=lambda: (None, None),
        get_snap=lambda: False,
        get_hatch_path=lambda: None,
        get_hatch_color=lambda: (0.0, 0.0, 0.0, 1.0),
        get_hatch_linewidth=lambda: 0.0,
        get_sketch_params=lambda: None,
    )
