/** A JavaScript string literal for `text`, in the quotes that need the fewest escapes. */
export function quoteSource(text: string): string {
  const double = JSON.stringify(text);
  if (text.includes("'") && !text.includes('"')) return double;
  const respelt: Record<string, string> = { '\\"': '"', "'": "\\'" };
  return `'${double.slice(1, -1).replace(/\\.|'/g, (mark) => respelt[mark] ?? mark)}'`;
}
