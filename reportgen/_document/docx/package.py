"""The parts of a Word file, gathered by python-docx and zipped the same way every time."""

import io
import zipfile
from html import escape
from importlib.resources import files

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.package import OpcPackage
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.opc.pkgwriter import PackageWriter

from reportgen._typeset.markup import printable
from reportgen._typeset.stamp import Stamp

_KINDS = {
    "styles": (CONTENT_TYPE.WML_STYLES, RELATIONSHIP_TYPE.STYLES),
    "numbering": (CONTENT_TYPE.WML_NUMBERING, RELATIONSHIP_TYPE.NUMBERING),
    "settings": (CONTENT_TYPE.WML_SETTINGS, RELATIONSHIP_TYPE.SETTINGS),
    "fontTable": (CONTENT_TYPE.WML_FONT_TABLE, RELATIONSHIP_TYPE.FONT_TABLE),
    "theme": (CONTENT_TYPE.OFC_THEME, RELATIONSHIP_TYPE.THEME),
    "header": (CONTENT_TYPE.WML_HEADER, RELATIONSHIP_TYPE.HEADER),
    "footer": (CONTENT_TYPE.WML_FOOTER, RELATIONSHIP_TYPE.FOOTER),
    "image": (CONTENT_TYPE.PNG, RELATIONSHIP_TYPE.IMAGE),
}


class Package:
    def __init__(self, stamp: Stamp) -> None:
        self._package = OpcPackage()
        self._main = Part(PackURI("/word/document.xml"), CONTENT_TYPE.WML_DOCUMENT_MAIN)
        self._package.relate_to(self._main, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
        properties = Part(
            PackURI("/docProps/core.xml"), CONTENT_TYPE.OPC_CORE_PROPERTIES, _properties(stamp)
        )
        self._package.relate_to(properties, RELATIONSHIP_TYPE.CORE_PROPERTIES)
        blank = files("docx").joinpath("templates", "default.docx").read_bytes()
        with zipfile.ZipFile(io.BytesIO(blank)) as archive:
            self.add("theme", archive.read("word/theme/theme1.xml"))

    def add(self, kind: str, content: bytes) -> str:
        """Gives the id by which the document refers to the new part."""
        number = len(self._main.rels)
        name = {
            "image": f"media/image{number}.png",
            "theme": "theme/theme1.xml",
            "header": f"header{number}.xml",
            "footer": f"footer{number}.xml",
        }.get(kind, f"{kind}.xml")
        content_type, relationship = _KINDS[kind]
        part = Part(PackURI(f"/word/{name}"), content_type, content)
        return self._main.relate_to(part, relationship)

    def zipped(self, document: bytes) -> bytes:
        self._main._blob = document
        file = io.BytesIO()
        parts = self._package.parts
        with zipfile.ZipFile(file, "w") as archive:
            # python-docx's own archive would bear the time of day.
            writer = _Archive(archive)
            PackageWriter._write_content_types_stream(writer, parts)  # type: ignore[no-untyped-call]
            PackageWriter._write_pkg_rels(writer, self._package.rels)  # type: ignore[no-untyped-call]
            PackageWriter._write_parts(writer, parts)  # type: ignore[arg-type]
        return file.getvalue()


class _Archive:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive

    def write(self, name: PackURI, content: bytes) -> None:
        entry = zipfile.ZipInfo(name.membername)
        entry.create_system = 0
        self._archive.writestr(entry, content, zipfile.ZIP_DEFLATED, compresslevel=3)


def _properties(stamp: Stamp) -> bytes:
    return (
        '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
        '<cp:coreProperties xmlns:dc="http://purl.org/dc/elements/1.1/" '
        'xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties">'
        f"<dc:title>{escape(printable(stamp.title))}</dc:title>"
        f"<dc:creator>{escape(printable(stamp.student))}</dc:creator>"
        "<dc:language>ru-RU</dc:language></cp:coreProperties>"
    ).encode()
