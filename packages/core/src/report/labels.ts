import { padText, type Style, textWidth } from '../terminal';

const COLORS = ['cyan', 'magenta', 'green', 'yellow', 'blue'] as const;

/** Makes the `[name] ` prefixes of output lines. They are aligned, and a name keeps its colour. */
export function createLabels(names: readonly string[]): (name: string, style: Style) => string {
  const order = new Map<string, number>();
  let width: number | undefined;
  return (name, style) => {
    width ??= names.reduce((widest, each) => Math.max(widest, textWidth(each)), 0);
    const position = order.get(name) ?? order.size;
    order.set(name, position);
    const color = style[COLORS[position % COLORS.length] ?? 'cyan'];
    // The reset clears any colour that another command's previous line left switched on.
    return `${padText(style.reset('') + color(`[${name}]`), width + 2)} `;
  };
}
