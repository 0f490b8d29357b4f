// Lays a run out as steps. Each says how many cells are filled, which words' tags are chosen (from one word up to
// another), which cell it is about, and what happened. A place is a word and a box, both counted from 0.
function placeOnPath(model, path, word) {
  return { word, box: model.boxes[word].indexOf(path.tags[word]) };
}

function cellAt(run, place) {
  return run.cells[place.word][place.box];
}

// Every cell that a path reaches, in the order of filling.
function reachedPlaces(run) {
  return run.cells.flatMap((column, word) => reachedBoxes(column).map(box => ({ word, box })));
}

// Names a tie between the path's cell and the others of its word, if there is one.
function columnTieText(model, run, place) {
  const column = run.cells[place.word];
  const tags = model.boxes[place.word];
  const isTied = box => box !== place.box && isTie(scoreOf(column[box]), scoreOf(column[place.box]));
  const others = reachedBoxes(column).filter(isTied).map(box => tags[box]);
  return others.length > 0 ? ' ' + tieText(tags[place.box], others) : '';
}

function fillSteps(model, run) {
  const places = reachedPlaces(run);
  return places.map((place, index) => ({
    filled: index + 1,
    chosen: [0, model.isGreedy ? place.word : 0],
    place,
    status: `Cell ${index + 1} of ${places.length}: ${cellName(model, place)}.`,
  }));
}

// Greedy chooses after the last cell of each word.
function withCommitments(model, run, fills) {
  return model.words.flatMap((text, word) => {
    const ofWord = fills.filter(step => step.place.word === word);
    const place = placeOnPath(model, run.path, word);
    const status = `Greedy commits to ${cellName(model, place)}, the ${bestWord(model)} cell.`;
    const filled = ofWord[ofWord.length - 1].filled;
    return [...ofWord, { filled, chosen: [0, word + 1], status: status + columnTieText(model, run, place) }];
  });
}

function backtraceSteps(model, run, filled) {
  const count = model.words.length;
  const steps = model.words.map((text, word) => {
    const place = placeOnPath(model, run.path, word);
    const name = cellName(model, place);
    const isEnd = word === count - 1 && !model.isCut;
    const status = isEnd
      ? `Backtrace: ${name} is the ${bestWord(model)} cell of the last word.${columnTieText(model, run, place)}`
      : `Backtrace: the arrow leads to ${name}.`;
    return { filled, chosen: [word, count], status };
  });
  return steps.reverse();
}

// How much a cell has to teach: most if its winner comes from a cell that was behind, then if it has a tie.
function interestOf(model, cell) {
  const COMEBACK = 100;
  const TIE = 50;
  const [kept, ...others] = cell.ways;
  const isComeback = others.some(way => isBetter(model, way.previous, kept.previous));
  const isTied = others.some(way => isTie(way.score, kept.score));
  const isBeaten = others.some(way => isBetter(model, way.score, kept.score));
  return isBeaten ? 0 : (isComeback ? COMEBACK : 0) + (isTied ? TIE : 0) + cell.ways.length;
}

// The cell of the path to show first. For greedy, that is the first to build on a wrong choice.
function instructivePlace(model, run) {
  const places = model.words.map((text, word) => placeOnPath(model, run.path, word));
  if (model.isGreedy && differingRival(run)) {
    const parting = run.path.tags.findIndex((tag, word) => tag !== run.rival.tags[word]);
    return places[Math.min(parting + 1, places.length - 1)];
  }
  const interest = place => interestOf(model, cellAt(run, place));
  return places.reduce((best, place) => (interest(place) > interest(best) ? place : best));
}

function stepsOf(model, run) {
  const fills = fillSteps(model, run);
  const start = { filled: 0, chosen: [0, 0], status: 'Every path begins at the start state, with 0.' };
  const end = { filled: fills.length, chosen: [0, model.words.length], isEnd: true };
  end.status = 'Finished. Pick a cell to see the ways into it.';
  if (!run.path) {
    return [start, ...fills, end];
  }
  end.place = instructivePlace(model, run);
  if (!model.isCut) {
    const lastTie = columnTieText(model, run, placeOnPath(model, run.path, model.words.length - 1));
    end.status += lastTie && ` The last word's best cells are level.${lastTie}`;
  }
  const middle = model.isGreedy
    ? withCommitments(model, run, fills)
    : [...fills, ...backtraceSteps(model, run, fills.length)];
  return [start, ...middle, end];
}
