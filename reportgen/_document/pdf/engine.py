"""WeasyPrint, loaded quietly and with the bundled fonts as the only ones that it knows."""

import ctypes.util
import io
import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass
from functools import cache
from html import escape
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from reportgen._document.collector import collector_paused
from reportgen._document.pdf.errors import HOW_TO_GET_PDF, PdfUnavailable
from reportgen._typeset.fonts import Face, font_path

_FONTCONFIG_VARIABLE = "FONTCONFIG_FILE"


@dataclass(frozen=True, slots=True)
class Engine:
    font_config: Any
    pango_fonts: dict[Face, Any]

    def render(self, html: str, css: str, images: dict[str, Any]) -> Any:
        """The pages. `images` holds every picture by its address: nothing is ever fetched."""
        import weasyprint

        fetcher = weasyprint.urls.URLFetcher(allowed_protocols=())
        source = weasyprint.HTML(string=html, url_fetcher=fetcher)
        rules = files("reportgen._document.pdf").joinpath("note.css").read_text("utf-8") + css
        # In place of the rules for all of HTML, which would be matched against every element.
        sheets = [weasyprint.CSS(string=rules, url_fetcher=fetcher)]
        source._ua_stylesheets = lambda forms=False: sheets
        return source.render(self.font_config, cache=images)


@cache
def load_engine() -> Engine:
    """Takes about half a second, so a process may call it while it waits for its document."""
    with collector_paused(), _bundled_fonts_only(), _no_library_search():
        try:
            # Without Pango, WeasyPrint prints its own advice in English.
            with redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
                from weasyprint.text import ffi, fonts
        except OSError as error:
            raise PdfUnavailable(HOW_TO_GET_PDF) from error
        config = fonts.FontConfiguration()
        ffi.fontconfig.FcConfigAppFontAddFile(config._config, os.fsencode(font_path(Face.SYMBOLS)))
        font_map = ffi.ffi.cast("PangoFcFontMap *", config.font_map)
        ffi.pangoft2.pango_fc_font_map_config_changed(font_map)
        return Engine(config, {face: _pango_font(config, face) for face in Face})


def _pango_font(config: Any, face: Face) -> Any:
    from weasyprint.text.ffi import ffi, gobject, pango
    from weasyprint.text.fonts import get_font_description

    style = {
        "font_family": ["STIXGeneral" if face is Face.SYMBOLS else "Liberation Serif"],
        "font_style": "italic" if face is Face.ITALIC else "normal",
        "font_weight": 700 if face is Face.BOLD else 400,
        "font_size": 16,
        "font_stretch": "normal",
        "font_variant_caps": "normal",
        "font_variation_settings": "normal",
    }
    context = ffi.gc(pango.pango_font_map_create_context(config.font_map), gobject.g_object_unref)
    return pango.pango_font_map_load_font(config.font_map, context, get_font_description(style))


@contextmanager
def _no_library_search() -> Iterator[None]:
    """WeasyPrint tries each library's Windows names first, and on Linux every miss runs ldconfig,
    gcc and ld: a third of a second in all. The Linux names that it tries next need no search.
    """
    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search


@contextmanager
def _bundled_fonts_only() -> Iterator[None]:
    """Spares Fontconfig its scan of the system, and makes the PDF the same on every machine."""
    previous = os.environ.get(_FONTCONFIG_VARIABLE)
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        fonts = escape(str(font_path(Face.REGULAR).parent))
        settings = Path(folder, "fonts.conf")
        settings.write_text(
            f"<fontconfig><dir>{fonts}</dir><cachedir>{escape(folder)}</cachedir>"
            "<config><rescan><int>0</int></rescan></config></fontconfig>",
            encoding="utf-8",
        )
        os.environ[_FONTCONFIG_VARIABLE] = str(settings)
        try:
            yield
        finally:
            del os.environ[_FONTCONFIG_VARIABLE]
            if previous is not None:
                os.environ[_FONTCONFIG_VARIABLE] = previous
