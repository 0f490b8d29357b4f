// Redraws the numbers and marks of one band, among the boxes that TrellisBand laid out.
const PLAIN_STROKE = { fill: 'none', stroke: 'currentColor', 'stroke-opacity': 0.45 };
const PATH_STROKE = { fill: 'none', stroke: 'rgb(230,126,34)', 'stroke-width': 3 };
const PATH_FILL = 'rgba(230,126,34,.2)';
const RIVAL_STROKE = { fill: 'none', stroke: 'rgb(155,89,182)', 'stroke-width': 2, 'stroke-dasharray': '6 3' };
const KEPT_COLOUR = 'rgb(31,111,200)';
const LOST_COLOUR = 'rgb(112,112,112)';
const UNFILLED_OPACITY = 0.3;
const RIVAL_OUTSET = 4;
const ARROW_CLEARANCE = 2;
const BADGE = { width: 48, height: 16, baseline: 3.5, fontSize: 10 };

function placeOfBox(node) {
  return { word: Number(node.dataset.word) - 1, box: Number(node.dataset.box) };
}

function boxAt(band, place) {
  return band.querySelector(`[data-word="${place.word + 1}"][data-box="${place.box}"]`);
}

// The box that a way comes from; null if its tag is hidden or its word is in another band.
function sourceBox(model, band, word, way) {
  if (way.from === null) {
    return band.querySelector('[data-start]');
  }
  return boxAt(band, { word: word - 1, box: model.boxes[word - 1].indexOf(way.from) });
}

function boundsOf(node) {
  const rectangle = node.querySelector('rect');
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map(name => Number(rectangle.getAttribute(name)));
  return { x, y, width, height, right: x + width, middle: y + height / 2 };
}

function outline(node, outset, attributes) {
  const { x, y, width, height } = boundsOf(node);
  const size = { width: width + 2 * outset, height: height + 2 * outset };
  return shape('rect', { x: x - outset, y: y - outset, ...size, rx: 5, ...attributes });
}

function backArrow(source, target, stroke) {
  const from = boundsOf(source);
  const to = boundsOf(target);
  const bend = (from.right + to.x) / 2;
  const tip = from.right + ARROW_CLEARANCE;
  const curve = `M${to.x} ${to.middle}C${bend} ${to.middle} ${bend} ${from.middle} ${tip} ${from.middle}`;
  return shape('path', { d: `${curve}m5 -4l-5 4 5 4`, ...stroke });
}

// A badge with the way's sum beside the box that it leaves, and a line from there into the cell.
function wayMark(source, target, way, isKept) {
  const from = boundsOf(source);
  const to = boundsOf(target);
  const colour = isKept ? KEPT_COLOUR : LOST_COLOUR;
  const { width, height, baseline, fontSize } = BADGE;
  const d = `M${from.right + width} ${from.middle}L${to.x} ${to.middle}`;
  const line = shape('path', { d, stroke: colour, 'stroke-width': isKept ? 3 : 1.5, 'stroke-linecap': 'round' });
  const badge = shape('rect', { x: from.right, y: from.middle - height / 2, width, height, rx: 4, fill: colour });
  const font = { 'text-anchor': 'middle', 'font-size': fontSize, 'font-weight': isKept ? 'bold' : 'normal' };
  const place = { x: from.right + width / 2, y: from.middle + baseline };
  const sum = shape('text', { ...place, ...font, fill: 'white' }, scoreText(way.score));
  return shape('g', { 'data-way': isKept ? 'kept' : 'lost' }, line, badge, sum);
}

function pickedMarks(model, run, band, place) {
  const target = boxAt(band, place);
  if (!target) {
    return [];
  }
  const marks = cellAt(run, place).ways.flatMap((way, rank) => {
    const source = sourceBox(model, band, place.word, way);
    return source ? [wayMark(source, target, way, rank === 0)] : [];
  });

  // The winner lies on top.
  const frame = outline(target, -ARROW_CLEARANCE, { fill: 'none', stroke: KEPT_COLOUR, 'stroke-width': 2 });
  return [frame, ...marks.reverse()];
}

function writeBox(node, cell) {
  node.setAttribute('opacity', cell ? 1 : UNFILLED_OPACITY);
  node.setAttribute('tabindex', cell ? 0 : -1);
  node.style.cursor = cell ? 'pointer' : '';
  node.querySelector('[data-score]').textContent = cell ? scoreText(scoreOf(cell)) : '';
  node.querySelector('[data-sum]').textContent = cell ? sumText(cell.ways[0]) : '';
}

// A filled cell's backpointer, which is thick once the cell is chosen. Other arrows fade beside a picked cell's ways.
function cellMark(model, run, step, picked, band, node) {
  const place = placeOfBox(node);
  const [firstChosen, endChosen] = step.chosen;
  const isOnPath = run.path !== null && run.path.tags[place.word] === model.boxes[place.word][place.box];
  const isChosen = isOnPath && place.word >= firstChosen && place.word < endChosen;
  const isBesidePicked = Boolean(picked) && picked.word === place.word;
  const isPicked = isBesidePicked && picked.box === place.box;
  const source = isPicked ? null : sourceBox(model, band, place.word, cellAt(run, place).ways[0]);
  const stroke = { ...(isChosen ? PATH_STROKE : PLAIN_STROKE), opacity: isBesidePicked ? UNFILLED_OPACITY : 1 };
  const arrows = source ? [backArrow(source, node, stroke)] : [];
  if (!isChosen) {
    return shape('g', {}, ...arrows);
  }
  return shape('g', { 'data-best': place.word + 1 }, outline(node, 0, { ...PATH_STROKE, fill: PATH_FILL }), ...arrows);
}

function isFilled(run, step, place) {
  const filled = reachedPlaces(run).slice(0, step.filled);
  return filled.some(other => other.word === place.word && other.box === place.box);
}

function drawBand(model, run, step, picked, band) {
  const rival = step.isEnd ? differingRival(run) : null;
  const marks = [];
  band.querySelectorAll('[data-word]').forEach(node => {
    const place = placeOfBox(node);
    const cell = isFilled(run, step, place) ? cellAt(run, place) : null;
    writeBox(node, cell);
    if (cell) {
      marks.push(cellMark(model, run, step, picked, band, node));
    }
    if (rival && rival.tags[place.word] === model.boxes[place.word][place.box]) {
      marks.push(outline(node, RIVAL_OUTSET, { 'data-rival': '', ...RIVAL_STROKE }));
    }
  });
  const ways = picked ? pickedMarks(model, run, band, picked) : [];
  band.querySelector('[data-marks]').replaceChildren(...marks, ...ways);
}
