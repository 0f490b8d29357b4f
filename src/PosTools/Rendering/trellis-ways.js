// Lists the ways into one cell, and says why the winner won.
const KEPT_ROW_STYLE = 'background:rgba(46,134,222,.25);font-weight:bold';

function wayRow(way, rank, ways) {
  const terms = termsOf(way);
  const from = way.from === null ? 'start' : label(way.from);
  const numbers = [printed(terms.previous), signed(terms.transition), signed(terms.emission)];
  const sum = '= ' + scoreText(way.score);
  if (rank === 0) {
    return tableRow('td', [from, ...numbers, sum, 'kept'], KEPT_ROW_STYLE);
  }
  return tableRow('td', [from, ...numbers, sum, isTie(way.score, ways[0].score) ? 'tied' : '']);
}

function verdictOf(model, cell) {
  const [kept, ...others] = cell.ways;
  if (kept.from === null) {
    return 'The only way is from the start state.';
  }
  const winner = label(kept.from);
  if (others.length === 0) {
    return model.isGreedy ? `Greedy tries only ${winner}, to which it is committed.` : `Only ${winner} leads here.`;
  }
  const tied = others.filter(way => isTie(way.score, kept.score));
  if (others.some(way => !tied.includes(way) && isBetter(model, way.score, kept.score))) {
    return `This tagger keeps more than one of them. The way from ${winner} is behind here, and pays off later.`;
  }
  if (tied.length > 0) {
    return tieText(kept.from, tied.map(way => way.from));
  }
  return `The way from ${winner} has the ${bestWord(model)} sum.`;
}

function waysPanel(model, run, place) {
  const cell = cellAt(run, place);
  const heading = paragraph(element('b', {}, `Ways into ${cellName(model, place)}. `), verdictOf(model, cell));
  const sums = table(['From', 'So far', 'Transition', 'Emission', 'Sum', ''], cell.ways.map(wayRow));
  const unlisted = cell.wayCount - cell.ways.length;
  return unlisted > 0 ? [heading, sums, paragraph(`And ${unlisted} worse.`)] : [heading, sums];
}
