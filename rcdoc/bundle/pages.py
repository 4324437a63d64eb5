"""The text of a PDF's pages, and whose sheets they are."""

import re
import unicodedata
from contextlib import closing
from dataclasses import dataclass

from rcdoc.fields import Misread

_FOOT = re.compile(r"rcdoc(\d[\w.+]{0,20})·[^·]*(?:·[^·]*)??·inputs([0-9a-f]{8})")


@dataclass(frozen=True, slots=True)
class Pages:
    """All of it is `squeezed`."""

    every: list[str]
    sheets: dict[str, str]
    """Each member's pages, by the digest of inputs at their foot."""
    others: list[str]
    """The front matter, and files of prose."""
    versions: set[str]
    """Of rcdoc, as the feet give it."""


def squeezed(text: str) -> str:
    """Without what the engines set differently: spaces, ligatures, raised digits and minus signs."""
    return "".join(unicodedata.normalize("NFKC", text).split()).replace("−", "-")


def page_texts(pdf: bytes) -> list[str]:
    import pypdfium2

    try:
        with closing(pypdfium2.PdfDocument(pdf)) as document:
            return [
                " ".join(unicodedata.normalize("NFKC", page.get_textpage().get_text_bounded()).split())
                for page in document
            ]
    except pypdfium2.PdfiumError:
        raise Misread("its pages cannot be read") from None


def pages_of(pdf: bytes) -> Pages:
    pages = Pages(list(map(squeezed, page_texts(pdf))), {}, [], set())
    for text in pages.every:
        if feet := _FOOT.findall(text):
            version, digest = feet[-1]
            pages.versions.add(version)
            pages.sheets[digest] = pages.sheets.get(digest, "") + text
        else:
            pages.others.append(text)
    return pages
