import type { Candidate } from '@super-repo/core/completion';
import { describeScript, listScripts } from '../project/folders/scan';

/** Lists the scripts and folders directly inside the folder that `words` names. */
export function nextWords(dirs: readonly string[], words: readonly string[]): Candidate[] {
  const found = new Map<string, Candidate>();
  for (const script of listScripts(dirs)) {
    const word = script.words[words.length];
    if (
      word === undefined ||
      found.has(word) ||
      words.some((each, index) => script.words[index] !== each)
    )
      continue;
    found.set(word, {
      word,
      description: script.words.length === words.length + 1 ? describeScript(script) : null,
    });
  }
  return [...found.values()];
}
