/** A line of an example that stands for one or more lines that are left out. */
const CUT = '...';

/** Hides what differs from run to run. */
const steady = (line) =>
  line
    .replace(/\b\d{4}-\d\d-\d\d( \d\d:\d\d(:\d\d)?)?/g, 'DATE')
    .replace(/\b(?:[0-9a-f]{7}|[0-9a-f]{40})\b/g, 'COMMIT')
    .replace(/ *\b\d+(\.\d+)? ?m?s\b */g, ' TIME ')
    .trimEnd();

/** Whether the lines that an example shows are all that was printed, apart from the marked cuts. */
export function showsAll(shown, printed, { inAnyOrder = false } = {}) {
  const [wanted, got] = [shown, printed].map((lines) =>
    inAnyOrder ? lines.map(steady).sort() : lines.map(steady),
  );
  const pattern = wanted
    .map((line) => (line === CUT ? '(.*\n)+' : `${line.replace(/[^\w ]/g, '\\$&')}\n`))
    .join('');
  return new RegExp(`^${pattern}$`).test(got.map((line) => `${line}\n`).join(''));
}
