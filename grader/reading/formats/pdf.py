"""The characters and rules that a PDF draws, taken page by page within the limits."""

import io
import logging
import re
import unicodedata
import zlib
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, pairwise

from pdfminer.converter import PDFPageAggregator
from pdfminer.layout import LTChar, LTComponent, LTCurve, LTFigure, LTImage, LTPage, LTRect
from pdfminer.pdfdocument import PDFEncryptionError
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdfpage import PDFPage
from pdfminer.pdftypes import stream_value

from grader.reading import limits
from grader.reading.formats.columns import page_parts
from grader.reading.formats.documents import PICTURE, Part, numbered
from grader.reading.formats.glyphs import Glyph, Page, Rule
from grader.reading.formats.refusals import refusal
from grader.reading.limits import require_within
from grader.reading.typed.rows import Row

_THICKEST_RULE = 1.6  # points, as are all lengths here
_SMALLEST_PICTURE = 40
_ACCENTS = "¯ˉˆ˜\u0302\u0303\u0304\u0305\u20d7"

# It logs each oddity of a file that it goes on to read.
logging.getLogger("pdfminer").setLevel(logging.ERROR)


class _Device(PDFPageAggregator):
    instructions = 0


class _Interpreter(PDFPageInterpreter):
    """Counts a drawing each time that it is used: drawings can repeat one another without end."""

    device: _Device

    def execute(self, streams: Sequence[object]) -> None:
        self.device.instructions += sum(len(stream_value(one).get_data()) + 200 for one in streams)
        require_within(self.device.instructions, limits.MAX_PDF_BYTES, "unpacked")
        super().execute(streams)


def pdf_rows(data: bytes) -> list[Row]:
    _require_bounded(data)
    try:
        pages = list(_pages(data))
    except PDFEncryptionError:
        raise refusal("encrypted") from None
    if not pages:
        raise refusal("damaged")
    texts = [glyph.text for page in pages for glyph in page.glyphs if glyph.text.strip()]
    if not texts or all(page.is_scan for page in pages):
        is_drawn = any(page.pictures or page.rules for page in pages)
        raise refusal("picture" if is_drawn else "empty")
    if 5 * texts.count("\ufffd") > len(texts):
        raise refusal("garbled-pdf")
    parts: list[Part] = [*page_parts(pages), *(PICTURE * page.pictures for page in pages)]
    return numbered(parts)


def _require_bounded(data: bytes) -> None:
    """pdfminer unpacks a stream whole, so their sizes are measured first."""
    size = 0
    for start in re.finditer(rb"(?<!end)stream\r?\n", data):
        header = data[max(start.start() - 1000, 0) : start.start()].rpartition(b" obj")[2]
        if re.search(rb"/Subtype ?/Image", header):
            continue
        packed = data[start.end() : data.find(b"endstream", start.end())]
        size += len(packed) + 100
        try:
            for _ in range(max(header.count(b"/Fl"), 1)):
                packed = zlib.decompressobj().decompress(packed, limits.MAX_MARKUP_BYTES)
                size += len(packed)
        except zlib.error:
            pass  # not packed in this way
        require_within(size, limits.MAX_MARKUP_BYTES, "unpacked")


def _pages(data: bytes) -> Iterator[Page]:
    pages = list(islice(PDFPage.get_pages(io.BytesIO(data)), limits.MAX_PDF_PAGES + 1))
    require_within(len(pages), limits.MAX_PDF_PAGES, "pages")
    resources = PDFResourceManager()
    device = _Device(resources)
    for page in pages:
        _Interpreter(resources, device).process_page(page)
        yield _page(device.get_result())


def _page(layout: LTPage) -> Page:
    items = list(_flattened(layout))
    require_within(len(items), limits.MAX_PDF_MARKS, "marks")
    images = [item for item in items if isinstance(item, LTImage)]
    curves = [item for item in items if isinstance(item, LTCurve)]
    glyphs = [_glyph(item) for item in items if isinstance(item, LTChar) and item.upright]
    area = layout.width * layout.height
    return Page(
        glyphs=[glyph for glyph in dict.fromkeys(glyphs) if glyph.text and glyph.size > 0],
        rules=[rule for curve in curves for rule in _rules(curve)],
        graphs=[(curve.y0, curve.y1) for curve in curves if _slants(curve)],
        pictures=sum(min(image.width, image.height) > _SMALLEST_PICTURE for image in images),
        # Text that a scanner recognised lies unseen over its picture of the page.
        is_scan=any(image.width * image.height > 0.8 * area for image in images),
    )


def _flattened(items: Iterable[LTComponent]) -> Iterator[LTComponent]:
    for item in items:
        yield from _flattened(item) if isinstance(item, LTFigure) else [item]


def _glyph(char: LTChar) -> Glyph:
    text = char.get_text().strip(_ACCENTS + "\ufe00\ufe0e\ufe0f")
    if text.startswith("(cid:"):
        text = "\ufffd"
    elif text >= "\ufb00" or text == "ℎ":  # ligatures, and the italic letters of mathematics
        text = unicodedata.normalize("NFKC", text)
    text = text.replace("∗", "*").replace("∆", "Δ")
    return Glyph(text, char.x0, char.x1, char.matrix[5], char.size)


def _slants(curve: LTCurve) -> bool:
    steps = (min(abs(x1 - x0), abs(y1 - y0)) for (x0, y0), (x1, y1) in pairwise(curve.pts))
    return any(step > _SMALLEST_PICTURE for step in steps)


def _rules(curve: LTCurve) -> Iterator[Rule]:
    if min(curve.width, curve.height) <= _THICKEST_RULE:
        yield Rule(curve.x0, curve.x1, curve.y0, curve.y1)
    elif isinstance(curve, LTRect) and curve.stroke:
        for (x0, y0), (x1, y1) in pairwise([*curve.pts, curve.pts[0]]):
            yield Rule(min(x0, x1), max(x0, x1), min(y0, y1), max(y0, y1))
