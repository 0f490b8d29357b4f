// Brings each trellis to life, once. Without scripts, the finished trellis shows and no dead button does.
function activate(view) {
  const holder = view.querySelector('[data-trellis]');
  const model = JSON.parse(holder.dataset.trellis);
  const bands = Array.from(holder.querySelectorAll('svg'));
  const answer = view.querySelector('[data-answer]');
  const status = element('span', { role: 'status' });
  const panel = element('div', { 'data-controls': '', 'data-ways': '' });
  let run = model.run;
  let steps = stepsOf(model, run);
  let current = steps.length - 1;
  let lastPicked = null;

  function show(picked) {
    const step = steps[current];
    bands.forEach(band => drawBand(model, run, step, picked, band));
    status.textContent = step.status;

    // The hidden answer keeps its room, so that the buttons stay under the pointer.
    answer.replaceChildren(...answerLines(model, run));
    answer.style.visibility = step.isEnd ? '' : 'hidden';
    panel.replaceChildren(...(picked ? waysPanel(model, run, picked) : []));
    if (picked) {
      bands.find(band => boxAt(band, picked)).after(panel);
    }
  }

  function goTo(index) {
    current = Math.max(0, Math.min(steps.length - 1, index));
    lastPicked = null;
    show(steps[current].place);
  }

  function pick(place) {
    if (isFilled(run, steps[current], place)) {
      lastPicked = place;
      show(place);
    }
  }

  // An edit shows the finished run, and stays with the cell that the learner picked.
  function replaceRun(edited) {
    run = edited;
    steps = stepsOf(model, run);
    current = steps.length - 1;
    show(lastPicked && cellAt(run, lastPicked) ? lastPicked : steps[current].place);
  }

  // A page that was saved from a browser has controls that no longer work. Titles would not follow an edit.
  view.querySelectorAll('[data-controls], svg title').forEach(stale => stale.remove());
  holder.querySelectorAll('[data-word]').forEach(node => {
    node.addEventListener('click', () => pick(placeOfBox(node)));
    node.addEventListener('focus', () => pick(placeOfBox(node)));
  });
  const buttons = [
    button('Start', () => goTo(0)),
    button('Back', () => goTo(current - 1)),
    button('Next', () => goTo(current + 1)),
    button('End', () => goTo(steps.length - 1)),
  ];
  holder.before(element('div', { 'data-controls': '' }, ...buttons, status));

  // The tables stand above all that changes in height, so that a field stays put while it is typed in.
  if (model.tables) {
    answer.before(tableEditor(model, replaceRun));
  }
  goTo(current);
}

const root = document.currentScript ? document.currentScript.getRootNode() : document;
root.querySelectorAll('.postools-trellis').forEach(view => {
  if (!view.hasSteps && view.querySelector('[data-trellis]')) {
    view.hasSteps = true;
    activate(view);
  }
});
