// Shows hand-written tables as fields. They read in the units that they were written in, and hold scores.
const INVALID_BACKGROUND = 'rgba(231,76,60,.35)';
const COST_WIDTH = '3.9em';
const PROBABILITY_WIDTH = '5.6em';

// Enough digits for any number that was typed, and too few to show the error of a logarithm.
const WRITTEN_DIGITS = 12;

function writtenText(model, score) {
  if (score === null) {
    return '';
  }
  const value = model.isCost ? score : Math.exp(score);
  return String(Number(value.toPrecision(WRITTEN_DIGITS)));
}

// Null for an impossible step, and NaN for what the library would refuse.
function scoreOfWritten(model, text) {
  if (text.trim() === '') {
    return null;
  }
  const value = Number(text);
  const isInRange = Number.isFinite(value) && value >= 0 && (model.isCost || value <= 1);
  if (!isInRange) {
    return NaN;
  }
  if (model.isCost) {
    return value;
  }
  return value === 0 ? null : Math.log(value);
}

// A field for one entry, which may stand in several rows.
function numberField(model, name, rows, box, onChange) {
  const width = model.isCost ? COST_WIDTH : PROBABILITY_WIDTH;
  const style = `${CONTROL_STYLE}box-sizing:border-box;width:${width};padding:0 3px;text-align:right`;
  const value = writtenText(model, rows[0][box]);
  const field = element('input', { type: 'text', inputmode: 'decimal', 'aria-label': name, value, style });
  field.addEventListener('input', () => {
    const score = scoreOfWritten(model, field.value);
    const isInvalid = Number.isNaN(score);
    field.setAttribute('aria-invalid', isInvalid);
    field.style.background = isInvalid ? INVALID_BACKGROUND : 'none';
    if (!isInvalid) {
      rows.forEach(row => (row[box] = score));
      onChange();
    }
  });

  // A notebook would take the keys for its own shortcuts.
  field.addEventListener('keydown', event => event.stopPropagation());
  return field;
}

function transitionTable(model, tables, onChange) {
  const rows = ['start', ...tables.tags].map((from, index) => {
    const shared = [tables.transitions[index]];
    const fields = tables.tags.map((to, box) => numberField(model, `${from} to ${to}`, shared, box, onChange));
    return tableRow('td', [element('b', {}, label(from)), ...fields]);
  });
  return table(['Transition \u2192', ...tables.tags.map(label)], rows);
}

// A word has one entry however often it comes, and in any letter case unless the tables tell its spellings apart.
function distinctWords(model, tables) {
  const entries = new Map();
  model.words.forEach((word, index) => {
    const row = tables.emissions[index];
    const key = JSON.stringify([word.toLowerCase(), row]);
    if (!entries.has(key)) {
      entries.set(key, { word, rows: [] });
    }
    entries.get(key).rows.push(row);
  });
  return Array.from(entries.values());
}

function emissionTable(model, tables, onChange) {
  const rows = distinctWords(model, tables).map(({ word, rows: shared }) => {
    const fields = tables.tags.map((tag, box) => numberField(model, `${tag} emits ${word}`, shared, box, onChange));
    return tableRow('td', [element('b', {}, label(word)), ...fields]);
  });
  return table(['Emission', ...tables.tags.map(label)], rows);
}

// Calls onRun with a new run after each edit.
function tableEditor(model, onRun) {
  const panels = element('div', { style: 'display:flex;flex-wrap:wrap;gap:0 24px;align-items:start;font-size:13px' });
  function showWritten() {
    const tables = JSON.parse(JSON.stringify(model.tables));
    const onChange = () => onRun(decode(model, tables));
    panels.replaceChildren(transitionTable(model, tables, onChange), emissionTable(model, tables, onChange));
  }
  const reset = button('Reset', () => {
    showWritten();
    onRun(model.run);
  });
  const rule = model.isCost ? 'Costs are 0 or more' : 'Probabilities are 0 to 1, and cells add their natural logarithms';
  const hint = paragraph(element('b', {}, 'Change a number. '), `${rule}. An empty field is impossible. `, reset);
  showWritten();
  return element('div', { 'data-controls': '' }, hint, panels);
}
