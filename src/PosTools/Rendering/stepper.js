// Adds buttons to each table of steps that lacks them. Without scripts, every step shows and no dead button does.
(function () {
  var root = document.currentScript ? document.currentScript.getRootNode() : document;
  root.querySelectorAll('[data-stepper]').forEach(function (bar) {
    if (bar.hasSteps) return;
    bar.hasSteps = true;
    var view = bar.parentNode;
    var rows = Array.from(view.querySelectorAll('tbody tr'));
    var last = rows.length - 1;
    var current = last;
    var status = document.createElement('span');
    status.setAttribute('role', 'status');
    status.textContent = 'All steps. Press Start to take them one by one.';

    function numberOf(row) { return row.cells[0].textContent; }

    // Later rows collapse and are not removed, so that the columns keep their widths.
    function show(wanted) {
      current = Math.max(0, Math.min(last, wanted));
      rows.forEach(function (row, index) {
        row.style.visibility = index > current ? 'collapse' : '';
        row.style.background = index === current ? 'rgba(128,128,128,.18)' : 'none';
      });
      view.querySelectorAll('[data-row]').forEach(function (part) {
        part.style.display = +part.dataset.row > current ? 'none' : '';
      });
      status.textContent = 'Step ' + numberOf(rows[current]) + ' of ' + numberOf(rows[last]);
    }

    // A saved page may hold buttons that have lost their handlers.
    bar.textContent = '';
    bar.style.marginBottom = '6px';
    [['Start', -rows.length], ['Back', -1], ['Next', 1], ['End', rows.length]].forEach(function (action) {
      var button = document.createElement('button');
      button.type = 'button';
      button.textContent = action[0];
      button.style.cssText = 'font:inherit;color:inherit;background:none;border:1px solid gray;border-radius:4px;padding:1px 10px;margin-right:6px;cursor:pointer';
      button.onclick = function () { show(current + action[1]); };
      bar.appendChild(button);
    });
    bar.appendChild(status);
  });
})();
