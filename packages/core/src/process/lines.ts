/**
 * Turns output that arrives in pieces into whole lines. Of a line longer than `most`, the rest is
 * dropped as it arrives. A last line with no line end is not passed on.
 */
export function byLines(most: number, onLine: (line: string) => void): (text: string) => void {
  let pending = '';
  return (text) => {
    const lines = (pending + text).split('\n').map((line) => line.slice(0, most));
    pending = lines.pop() ?? '';
    for (const line of lines) onLine(line);
  };
}
