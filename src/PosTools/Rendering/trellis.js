// Adds stepping to each trellis that lacks it. Without scripts, the finished trellis shows and no dead button does.
(function () {
  var root = document.currentScript ? document.currentScript.getRootNode() : document;
  root.querySelectorAll('.postools-trellis').forEach(function (view) {
    if (view.hasSteps) return;
    view.hasSteps = true;
    view.querySelectorAll('[data-controls]').forEach(function (old) { old.remove(); });
    var cells = Array.from(view.querySelectorAll('[data-word]'));
    var words = Math.max.apply(null, cells.map(function (cell) { return +cell.dataset.word; }));
    var step = 2 * words;
    var bar = document.createElement('div');
    var status = document.createElement('span');
    bar.dataset.controls = '';
    status.setAttribute('role', 'status');

    // Steps 1 to n fill the columns; the next n trace the best path back.
    function show(wanted) {
      step = Math.max(1, Math.min(2 * words, wanted));
      var traced = 2 * words + 1 - step;
      cells.forEach(function (cell) { cell.style.display = +cell.dataset.word > step ? 'none' : ''; });
      view.querySelectorAll('[data-best]').forEach(function (mark) { mark.style.display = +mark.dataset.best >= traced ? '' : 'none'; });
      status.textContent = step === 2 * words ? 'Finished. Pick a cell to see its sum.'
        : step > words ? 'Backtrace: word ' + traced + ' of ' + words : 'Forward: word ' + step + ' of ' + words;
    }

    [['Start', -2 * words], ['Back', -1], ['Next', 1], ['End', 2 * words]].forEach(function (action) {
      var button = document.createElement('button');
      button.type = 'button';
      button.textContent = action[0];
      button.style.cssText = 'font:inherit;color:inherit;background:none;border:1px solid gray;border-radius:4px;padding:1px 10px;margin-right:6px;cursor:pointer';
      button.onclick = function () { show(step + action[1]); };
      bar.appendChild(button);
    });
    cells.forEach(function (cell) {
      cell.onclick = cell.onfocus = function () { status.textContent = cell.querySelector('title').textContent; };
    });
    bar.appendChild(status);
    view.insertBefore(bar, view.querySelector('svg'));
    show(step);
  });
})();
