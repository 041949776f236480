"""The fault of a machine that cannot make PDF. Importing this loads no WeasyPrint."""

from reportgen._errors import ReportgenError


class PdfUnavailable(ReportgenError):
    """The system library Pango, which WeasyPrint sets text with, is missing."""


HOW_TO_GET_PDF = (
    "PDF не создан: не найдена библиотека Pango. Windows: установите MSYS2 и выполните в нём "
    "«pacman -S mingw-w64-ucrt-x86_64-pango». macOS: «brew install pango». "
    "Linux: «sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0». "
    "Или откройте DOCX в Word либо LibreOffice и сохраните его как PDF."
)
