"""What was generated in a folder, so that a file which someone has edited can be told apart.

Each output has its own small record. Parallel runs thus need no lock, and a damaged record costs
no more than its own files, which then count as edited.
"""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

MANIFEST_FOLDER = ".reportgen"
_FORMAT_VERSION = 1


@dataclass(frozen=True)
class Record:
    """`hashes` has the contents that each file may have. `recipe` is what they were made from."""

    hashes: Mapping[str, list[str]] = field(default_factory=dict)
    recipe: str = ""

    def to_bytes(self) -> bytes:
        data = {"format_version": _FORMAT_VERSION, "recipe": self.recipe, "sha256": self.hashes}
        return json.dumps(data, indent=1, sort_keys=True).encode()


def read_record(path: Path) -> Record:
    try:
        data = json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError):
        return Record()
    match data:
        case {"format_version": version, "recipe": str(recipe), "sha256": dict(hashes)} if (
            version == _FORMAT_VERSION and all(isinstance(item, list) for item in hashes.values())
        ):
            return Record(hashes, recipe)
    return Record()


def hash_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
