// Scores and paths as text, rounded and worded as TrellisText and TrellisView do for a page without scripts.
const MINUS = '\u2212';

// Scores this close differ only by the order that their terms were added in.
const TIE_WITHIN = 1e-9;

function isTie(score, other) {
  return Math.abs(score - other) < TIE_WITHIN;
}

function hundredths(value) {
  return Math.sign(value) * Math.round(100 * Math.abs(value));
}

function printed(count) {
  return (count < 0 ? MINUS : '') + Math.abs(count) / 100;
}

function signed(count) {
  return (count < 0 ? '' : '+') + printed(count);
}

function scoreText(score) {
  return printed(hundredths(score));
}

// Hundredths that add up. The transition takes up what rounding leaves over, unless it is free.
function termsOf(way) {
  const previous = hundredths(way.previous);
  const step = hundredths(way.score) - previous;
  const isFree = hundredths(way.score - way.previous - way.emission) === 0;
  const emission = isFree ? step : hundredths(way.emission);
  return { previous, transition: step - emission, emission };
}

function sumText(way) {
  const terms = termsOf(way);
  const arrival = way.from === null ? printed(terms.transition) : printed(terms.previous) + signed(terms.transition);
  return arrival + signed(terms.emission);
}

function bestWord(model) {
  return model.isCost ? 'lowest' : 'highest';
}

function cellName(model, place) {
  return label(model.words[place.word]) + '/' + label(model.boxes[place.word][place.box]);
}

// The decoder keeps the first of equal scores, so any other winner was ahead by a rounding error.
function tieText(winner, others) {
  const names = [winner, ...others].map(label).join(' and ');
  const isFirst = others.every(other => winner < other);
  const reason = isFirst ? 'it comes first in alphabetical order' : 'rounding in the last digit favours it';
  return `A tie between ${names}: ${label(winner)} wins, because ${reason}.`;
}

// The other decoder's path, if it has other tags.
function differingRival(run) {
  const differs = run.path && run.rival && run.rival.tags.some((tag, word) => tag !== run.path.tags[word]);
  return differs ? run.rival : null;
}

function pathLine(name, model, path) {
  const unit = model.isCost ? 'cost' : 'log score';
  const words = path.tags.flatMap((tag, word) => [` ${label(model.words[word])}/`, element('b', {}, label(tag))]);
  return paragraph(`${name}, ${unit} ${scoreText(path.score)}:`, ...words);
}

function rivalLine(model, run) {
  if (!run.rival) {
    return paragraph('Greedy meets a dead end.');
  }
  if (!differingRival(run)) {
    return paragraph(`Greedy and Viterbi choose the same tags${model.isCut ? ' for these words' : ''}.`);
  }
  const viterbiName = isTie(run.rival.score, run.path.score) ? "Viterbi's path is as good" : 'It missed the best path';
  return pathLine((model.isGreedy ? viterbiName : 'Greedy path') + ' (dashed)', model, run.rival);
}

function answerLines(model, run) {
  if (run.path) {
    return [pathLine(model.isGreedy ? 'Greedy path' : 'Best path', model, run.path), rivalLine(model, run)];
  }
  if (run.rival) {
    return [paragraph('Greedy meets a dead end.'), pathLine('It missed the best path', model, run.rival)];
  }
  return [paragraph('No path is possible.'), paragraph('Every path needs a number that the tables lack.')];
}
