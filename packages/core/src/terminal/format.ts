/** `count(2, 'repo')` is "2 repos". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 1000) return `${Math.round(milliseconds)}ms`;
  if (milliseconds < 60_000) return `${Number((milliseconds / 1000).toFixed(1))}s`;
  const seconds = Math.round(milliseconds / 1000);
  return `${Math.floor(seconds / 60)}m${seconds % 60 ? ` ${seconds % 60}s` : ''}`;
}

/** Replaces control characters in untrusted text, because they could redraw the screen. */
export function plainText(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

/** A name as the quoted label of a node in a Mermaid diagram. */
export function mermaidLabel(name: string): string {
  return `"${name.replace(/["#<>&`]/g, (mark) => `#${mark.charCodeAt(0)};`)}"`;
}
