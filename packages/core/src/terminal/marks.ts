import type { Style } from './color';

/** How a row of results turned out. `neutral` is for work that was skipped or cut short. */
export type Tone = 'good' | 'neutral' | 'bad';

const LOOKS = {
  good: { symbol: '✓', color: 'green' },
  neutral: { symbol: '-', color: 'yellow' },
  bad: { symbol: '✗', color: 'red' },
} as const;

/** The coloured mark that starts a row of results, and a function that gives other text its colour. */
export function lookOf(tone: Tone, style: Style): { mark: string; paint: Style['red'] } {
  const { symbol, color } = LOOKS[tone];
  return { mark: style[color](symbol), paint: style[color] };
}
