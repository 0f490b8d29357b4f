"""Usage: nltk_peer.py <model> <training CoNLL-U> <timed text> <scored text> <output>. Prints the seconds for the timed text."""
import os
import pickle
import random
import sys
import time

from nltk.tag.perceptron import PerceptronTagger
from nltk.tokenize import NLTKWordTokenizer
from nltk.tokenize.punkt import PunktSentenceTokenizer

model, training, timed, scored, output = sys.argv[1:]
if not os.path.exists(model):
    blocks = [block.splitlines() for block in open(training, encoding="utf-8").read().strip().split("\n\n")]
    text = " ".join(line[len("# text = "):] for block in blocks for line in block if line.startswith("# text = "))
    rows = [[line.split("\t") for line in block] for block in blocks]
    random.seed(1)
    tagger = PerceptronTagger(load=False)
    tagger.train([[(row[1], row[3]) for row in block if row[0].isdigit()] for block in rows])
    with open(model, "wb") as file:
        pickle.dump((PunktSentenceTokenizer(text), tagger), file)

with open(model, "rb") as file:
    splitter, tagger = pickle.load(file)
words = NLTKWordTokenizer()

start = time.perf_counter()
for sentence in splitter.tokenize(open(timed, encoding="utf-8").read()):
    tagger.tag(words.tokenize(sentence))
print(time.perf_counter() - start)

with open(output, "w", encoding="utf-8") as file:
    for paragraph in open(scored, encoding="utf-8").read().split("\n\n"):
        for sentence in splitter.tokenize(paragraph):
            # Spans keep the quotation marks as written, which tokenize() does not.
            try:
                tokens = [sentence[first:last] for first, last in words.span_tokenize(sentence)]
            except ValueError:
                tokens = sentence.split()
            file.write("".join(f"{word}\t{tag}\n" for word, tag in tagger.tag(tokens)) + "\n")
