"""Printing where the output cannot hold Greek, as in a pipe or a file on Windows (cp1252)."""

import codecs
import io
import sys
import unicodedata

SPELL_OUT = "earthlab-spell-out"
HANDLERS_THAT_RAISE = ("strict", "surrogateescape")
PLAIN_SIGNS = {
    "−": "-",
    "–": "-",
    "′": "'",
    "’": "'",
    "“": '"',
    "”": '"',
    "×": "x",
    "·": "*",
    "⁄": "/",
    "°": " deg",
    "√": "sqrt",
    "≈": "~",
    "≤": "<=",
    "≥": ">=",
    "→": "->",
    "∞": "infinity",
    "λ": "lambda",  # Unicode's own name for it is "lamda"
}


def spelled(character: str) -> str:
    r"""A character in ASCII.

    >>> [spelled(character) for character in "φΔ₀½−ő壁"]
    ['phi', 'Delta', '0', '1/2', '-', 'o', '\\u58c1']
    """
    if character.isascii():
        return character
    if character in PLAIN_SIGNS:
        return PLAIN_SIGNS[character]
    if unicodedata.combining(character):
        return ""
    parts = unicodedata.normalize("NFKD", character)
    if parts != character:
        return "".join(map(spelled, parts))
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        letter = name.split()[-1]
        return letter.title() if "CAPITAL" in name else letter.lower()
    return character.encode("ascii", "backslashreplace").decode()


def _spell_out(error: UnicodeError) -> tuple[str | bytes, int]:
    """A codec's error handler: what to write in place of the characters, and where to go on."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    try:
        return codecs.lookup_error("surrogateescape")(error)  # the raw bytes of a file's name
    except UnicodeEncodeError:
        return "".join(map(spelled, error.object[error.start : error.end])), error.end


def spell_out_what_cannot_be_printed() -> None:
    """Have `print` write "phi" for a φ that would otherwise raise `UnicodeEncodeError`.

    Whatever could be printed already is printed as before, and Unicode output is left alone.
    """
    output = sys.stdout
    if not isinstance(output, io.TextIOWrapper) or output.closed:
        return
    is_unicode = codecs.lookup(output.encoding).name.startswith("utf")
    if not is_unicode and output.errors in HANDLERS_THAT_RAISE:
        codecs.register_error(SPELL_OUT, _spell_out)
        output.reconfigure(errors=SPELL_OUT)
