import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from '@super-repo/testing';
import { showsAll } from './output';
import { blocksOf, read } from './pages';

const END = 'the step ended with';

/**
 * Does what a page's reader would, in one shell: saves each file, and types each command of the
 * `console` blocks. Gives the commands whose output or exit code is not what the page says.
 */
export async function follow(page, box) {
  const steps = [];
  const script = ['exec 2>&1'];
  for (const [index, block] of blocksOf(page).entries()) {
    if (block.file) {
      box.write({ [`../blocks/${index}`]: block.text });
      script.push(`install -D -m 644 '${box.top}/blocks/${index}' '${block.file}'`);
    }
    if (block.language !== 'console') continue;
    for (const step of stepsOf(block)) {
      steps.push(step);
      script.push(step.command, `echo "${END} $?"`);
    }
  }
  box.write({ '../example': script.join('\n') });
  const parts = (await box.out('bash ../example'))
    .replaceAll(box.top, '/home/you')
    .split(new RegExp(`${END} (\\d+)\n`));
  return steps
    .map((step, index) => ({
      ...step,
      printed: linesOf(parts[2 * index] ?? ''),
      code: Number(parts[2 * index + 1]),
    }))
    .filter(
      ({ command, shown, printed, code }) =>
        code !== Number(/# .*exits (\d+)/.exec(command)?.[1] ?? 0) ||
        !showsAll(shown, printed, { inAnyOrder: /# .*any order/.test(command) }),
    );
}

/** Puts what the commands printed into the page, in place of what it showed. */
export function rewrite(page, steps) {
  let text = read(page);
  for (const { command, printed, start, end } of steps.toReversed())
    text = `${text.slice(0, start)}${[`❯ ${command}`, ...printed].join('\n')}\n${text.slice(end)}`;
  writeFileSync(join(CHECKOUT, page), text);
}

/** The prompt is not `$`, since rune starts a line with that when it shows a script's command. */
function stepsOf({ text, start }) {
  if (!text.startsWith('❯ ')) throw new Error(`This example must start with "❯ ":\n${text}`);
  return [...text.matchAll(/^❯ (.*)\n((?:(?!❯ ).*\n)*)/gm)].map(
    ({ 0: whole, 1: command, 2: output, index }) => ({
      command,
      shown: linesOf(output),
      start: start + index,
      end: start + index + whole.length,
    }),
  );
}

function linesOf(text) {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
