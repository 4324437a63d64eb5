"""An image's pixels, the right way up."""

import io
import warnings
from functools import lru_cache
from typing import Any

_MOST_PIXELS = 40_000_000
_ORIENTATION = 0x0112
_TURNS = {
    2: "FLIP_LEFT_RIGHT",
    3: "ROTATE_180",
    4: "FLIP_TOP_BOTTOM",
    5: "TRANSPOSE",
    6: "ROTATE_270",
    7: "TRANSVERSE",
    8: "ROTATE_90",
}
"""What undoes each EXIF orientation."""
_JPEG_QUALITY = 90


@lru_cache(maxsize=8)
def printable(content: bytes) -> bytes | None:
    """None if it is damaged or too large. TeX ignores a camera's EXIF orientation, so the pixels are turned here."""
    from PIL import Image

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image,
        ):
            if image.width * image.height > _MOST_PIXELS or image.load() is None:
                return None
            turn = _turn(image)
            return _saved(image.transpose(Image.Transpose[turn]), image) if turn else content
    except Exception:  # Pillow's decoders raise many kinds.
        return None


def _turn(image: Any) -> str | None:
    try:
        return _TURNS.get(image.getexif().get(_ORIENTATION))
    except Exception:  # A damaged record does not spoil the picture.
        return None


def _saved(turned: Any, original: Any) -> bytes:
    kept = {key: original.info[key] for key in ("icc_profile", "transparency") if key in original.info}
    if dpi := original.info.get("dpi"):
        kept["dpi"] = dpi if turned.size == original.size else dpi[::-1]
    turned.info.clear()
    turned.save(out := io.BytesIO(), "PNG" if original.format == "PNG" else "JPEG", quality=_JPEG_QUALITY, **kept)
    return out.getvalue()
