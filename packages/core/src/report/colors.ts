export const RESET = '\x1b[0m';

/** The styles that each "off" code ends. A colour is filed under its own off code. */
const ENDS: Record<number, readonly number[]> = {
  22: [1, 2],
  23: [3],
  24: [4, 21],
  25: [5, 6],
  27: [7],
  28: [8],
  29: [9],
  39: [39],
  49: [49],
  55: [53],
  59: [59],
};

/** Follows the colours and styles that a command has switched on. */
export class Colors {
  private readonly active = new Map<number, string>();

  /** The sequence that switches them all on again. Empty if none is on. */
  get opening(): string {
    return this.active.size === 0 ? '' : `\x1b[${[...this.active.values()].join(';')}m`;
  }

  /** Takes the parameters of one `ESC [ ... m` sequence. */
  apply(parameters: string): void {
    const rest = parameters.split(';');
    while (rest.length > 0) {
      const code = Number.parseInt(rest[0] || '0', 10);
      // 256 colours are written `38;5;N`, and true colours `38;2;R;G;B`.
      const longLength = rest[1] === '2' ? 5 : 3;
      const text = rest.splice(0, /^[345]8$/.test(rest[0] ?? '') ? longLength : 1).join(';');
      if (code === 0) this.active.clear();
      else if (ENDS[code]) for (const ended of ENDS[code]) this.active.delete(ended);
      else if (code <= 107) this.active.set(slotOf(code), text);
    }
  }
}

function slotOf(code: number): number {
  const tens = Math.floor(code / 10);
  if (tens === 3 || tens === 9) return 39;
  if (tens === 4 || tens === 10) return 49;
  return code === 58 ? 59 : code;
}
