"""Output that survives any console or pipe, such as Windows' cp866 and cp1251."""

import codecs
import io
import os
import re
import sys
import unicodedata
from collections.abc import Iterable
from contextlib import suppress

_TRANSLITERATE = "reportgen.transliterate"
_STAND_INS = {
    "²": "^2", "³": "^3", "×": "x", "·": "*", "−": "-", "–": "-", "—": "-", "…": "...",
    "«": '"', "»": '"', "→": "->", "≤": "<=", "≥": ">=", "≈": "~", "≠": "!=", "′": "'",
    "°": " град", "№": "N", "±": "+-",
}  # fmt: skip


def prepare_streams() -> None:
    codecs.register_error(_TRANSLITERATE, _transliterate)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=_encoding_for(stream), errors=_TRANSLITERATE)


def _encoding_for(stream: io.TextIOWrapper) -> str:
    encoding = stream.encoding
    if sys.platform == "win32" and not stream.isatty() and "PYTHONIOENCODING" not in os.environ:
        # PowerShell reads a pipe in the console's code page, not in the one that Python assumes.
        encoding = os.device_encoding(2) or encoding
    return encoding if "я".encode(encoding, "ignore") else "utf-8"


def _transliterate(error: UnicodeError) -> tuple[str | bytes, int]:
    assert isinstance(error, UnicodeEncodeError)
    with suppress(UnicodeEncodeError):  # a file name's own bytes
        return codecs.lookup_error("surrogateescape")(error)
    return "".join(map(_stand_in, error.object[error.start : error.end])), error.end


def _stand_in(char: str) -> str:
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(char, "")):
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].title()
    plain = unicodedata.normalize("NFKD", char).encode("ascii", "ignore").decode()
    return _STAND_INS.get(char, plain or "?")


def say(*lines: str) -> None:
    for line in lines:
        print(line, flush=True)


def complain(label: str, messages: Iterable[str]) -> None:
    for message in messages:
        print(f"{label}: {message}", file=sys.stderr, flush=True)


def say_toml(text: str) -> None:
    """What the encoding lacks is escaped in the strings, so that they read back unchanged."""
    encoding = sys.stdout.encoding or "utf-8"

    def escaped(match: re.Match[str]) -> str:
        if match[0].startswith("#"):
            return match[0]
        return "".join(c if c.encode(encoding, "ignore") else f"\\u{ord(c):04x}" for c in match[0])

    say(re.sub(r'#.*|"(?:\\.|[^"\\\n])*"', escaped, text).rstrip("\n"))
