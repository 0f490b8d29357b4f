// Decodes edited tables. It adds and compares in the order that Viterbi.cs does, so that ties fall the same way.
// Null stands for an impossible step, a cell that no path reaches, or a path that does not exist.
function isBetter(model, score, other) {
  return model.isCost ? score < other : score > other;
}

// A cell's first way is the one that it keeps.
function scoreOf(cell) {
  return cell.ways[0].score;
}

function reachedBoxes(column) {
  return column.map((cell, box) => box).filter(box => column[box]);
}

// The first of the best cells of a word that has any.
function bestBox(model, column) {
  const better = (best, box) => (isBetter(model, scoreOf(column[box]), scoreOf(column[best])) ? box : best);
  return reachedBoxes(column).reduce(better);
}

// Where the ways into a word come from, each with its row of transitions.
function sourcesAfter(model, tables, column, isGreedy) {
  if (!column) {
    return [{ from: null, previous: 0, transitions: tables.transitions[0] }];
  }
  const reached = reachedBoxes(column);
  const tried = isGreedy && reached.length > 0 ? [bestBox(model, column)] : reached;
  return tried.map(box => ({
    from: tables.tags[box],
    previous: scoreOf(column[box]),
    transitions: tables.transitions[box + 1],
  }));
}

function fillCell(model, sources, box, emission) {
  const open = sources.filter(source => source.transitions[box] !== null);
  if (emission === null || open.length === 0) {
    return null;
  }
  const ways = open.map(source => {
    const arrival = source.previous + source.transitions[box];
    return { from: source.from, previous: source.previous, emission, arrival, score: arrival + emission };
  });

  // The sort is stable, so the earlier tag wins a tie.
  ways.sort((way, other) => (model.isCost ? way.arrival - other.arrival : other.arrival - way.arrival));
  return { ways, wayCount: ways.length };
}

function fillCells(model, tables, isGreedy) {
  const cells = [];
  tables.emissions.forEach((emissions, word) => {
    const sources = sourcesAfter(model, tables, cells[word - 1], isGreedy);
    cells.push(emissions.map((emission, box) => fillCell(model, sources, box, emission)));
  });
  return cells;
}

function backtrace(model, tables, cells) {
  const last = cells[cells.length - 1];
  if (reachedBoxes(last).length === 0) {
    return null;
  }
  let box = bestBox(model, last);
  const path = { tags: [], score: scoreOf(last[box]) };
  for (let word = cells.length - 1; word >= 0; word--) {
    path.tags.unshift(tables.tags[box]);
    box = tables.tags.indexOf(cells[word][box].ways[0].from);
  }
  return path;
}

function decode(model, tables) {
  const cells = fillCells(model, tables, model.isGreedy);
  const rivalCells = fillCells(model, tables, !model.isGreedy);
  return { cells, path: backtrace(model, tables, cells), rival: backtrace(model, tables, rivalCells) };
}
