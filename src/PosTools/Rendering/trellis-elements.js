// Makes elements. A child that is a string becomes a text node, so users' words never become markup.
const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const TABLE_STYLE = 'border-collapse:collapse;border:0;margin:4px 0;width:auto;table-layout:auto;color:inherit;font:inherit';
const CONTROL_STYLE = 'font:inherit;color:inherit;background:none;border:1px solid gray;border-radius:4px;';
const LONGEST_LABEL = 40;

function filled(node, attributes, children) {
  Object.keys(attributes).forEach(name => node.setAttribute(name, attributes[name]));
  node.append(...children);
  return node;
}

function element(name, attributes, ...children) {
  return filled(document.createElement(name), attributes, children);
}

function shape(name, attributes, ...children) {
  return filled(document.createElementNS(SVG_NAMESPACE, name), attributes, children);
}

function paragraph(...children) {
  return element('p', { style: 'margin:4px 0' }, ...children);
}

function button(name, action) {
  const style = CONTROL_STYLE + 'padding:1px 10px;margin-right:6px;cursor:pointer';
  const node = element('button', { type: 'button', style }, name);
  node.addEventListener('click', action);
  return node;
}

function tableRow(cellName, contents, style) {
  const cellStyle = 'padding:1px 4px;border:0;text-align:right;white-space:nowrap';
  const cells = contents.map(content => element(cellName, { style: cellStyle }, content));
  return element('tr', { style: style || 'background:none' }, ...cells);
}

function table(headers, rows) {
  const head = element('thead', {}, tableRow('th', headers));
  return element('table', { style: TABLE_STYLE }, head, element('tbody', {}, ...rows));
}

function label(text) {
  const characters = Array.from(text);
  return characters.length > LONGEST_LABEL ? characters.slice(0, LONGEST_LABEL - 1).join('') + '\u2026' : text;
}
