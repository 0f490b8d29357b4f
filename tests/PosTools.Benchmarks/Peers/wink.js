// Usage: node wink.js <folder with node_modules> <timed text> <scored text> <output>. Prints its best seconds for the timed text.
const fs = require('fs');
const [folder, timed, scored, output] = process.argv.slice(2);
const load = require('module').createRequire(folder + '/');
const nlp = load('wink-nlp')(load('wink-eng-lite-web-model'), ['sbd', 'pos']);

function seconds() {
  const start = process.hrtime.bigint();
  const counts = new Map();
  for (const tag of nlp.readDoc(fs.readFileSync(timed, 'utf8')).tokens().out(nlp.its.pos)) counts.set(tag, (counts.get(tag) || 0) + 1);
  return Number(process.hrtime.bigint() - start) / 1e9;
}

// The later runs are warm.
console.log(Math.min(seconds(), seconds(), seconds()));

const rows = [];
for (const paragraph of fs.readFileSync(scored, 'utf8').split('\n\n')) {
  nlp.readDoc(paragraph).sentences().each(sentence => {
    sentence.tokens().each(token => { if (token.out().trim()) rows.push(`${token.out()}\t${token.out(nlp.its.pos)}`); });
    rows.push('');
  });
}
fs.writeFileSync(output, rows.join('\n'));
