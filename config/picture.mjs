// Draws docs/demo.svg from a real run of the demo.
import { execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

const COLORS = {
  2: '#8b949e',
  31: '#ff7b72',
  32: '#7ee787',
  33: '#e3b341',
  34: '#79c0ff',
  35: '#d2a8ff',
  36: '#56d4dd',
};
const ESCAPE = String.fromCharCode(27);

const lines = execSync('node examples/demo.mjs 2>&1', {
  env: { ...process.env, FORCE_COLOR: '1' },
  encoding: 'utf8',
})
  .trim()
  .split('\n');
const rows = lines.map((line, index) => {
  const spans = `0m${line}`.split(`${ESCAPE}[`).map((part) => {
    const [, code, text] = /^(\d*)m(.*)/.exec(part);
    const safe = text.replace(/[<&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
    return COLORS[code] && text ? `<tspan fill="${COLORS[code]}">${safe}</tspan>` : safe;
  });
  return `<text x="16" y="${28 + index * 18}"${line.startsWith('$ ') ? ' font-weight="bold"' : ''}>${spans.join('')}</text>`;
});
writeFileSync(
  'docs/demo.svg',
  `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="${lines.length * 18 + 28}" font-family="monospace" font-size="13" fill="#e6edf3" xml:space="preserve" style="white-space: pre">
<title>The output of npm start</title>
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${rows.join('\n')}
</svg>
`,
);
