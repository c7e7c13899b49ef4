import type { ContentBlockParam } from '@super-repo/core/claude';
import { isRecord } from '@super-repo/core/files';
import { count, outStyle, plainText } from '@super-repo/core/terminal';
import type { TranscriptEntry } from '../state/transcript';

/** Writes out an item's conversations for a person to read. */
export function describeTranscript(entries: readonly TranscriptEntry[]): string {
  const { bold, dim } = outStyle;
  return entries
    .flatMap((entry) => {
      if (entry.type === 'start') return bold(`=== Attempt ${entry.attempt} ===`);
      if (entry.type !== 'trim')
        return entry.content.flatMap((block) => describeBlock(block, entry.type));
      const { length } = entry.calls;
      return length > 0
        ? dim(`[The text of ${count(length, 'call')} was dropped to make room.]`)
        : [];
    })
    .join('\n\n');
}

function describeBlock(block: ContentBlockParam, role: 'user' | 'assistant'): string[] {
  const titled = (title: string, text: string): string[] => [
    `${outStyle.bold(plainText(title))}${text && `\n${plainText(text.trimEnd().replaceAll('\r\n', '\n')).replace(/^(?=.)/gm, '  ')}`}`,
  ];
  switch (block.type) {
    case 'text':
      return titled(role === 'user' ? 'To the agent:' : 'The agent:', block.text);
    case 'thinking':
      return block.thinking ? titled('The agent thinks:', block.thinking) : [];
    case 'tool_use': {
      const fields = Object.entries(isRecord(block.input) ? block.input : {}).map(
        ([key, value]) => {
          const text = typeof value === 'string' ? value : JSON.stringify(value);
          return `${key}:${text.includes('\n') ? `\n${text.trimEnd().replace(/^/gm, '  ')}` : ` ${text}`}`;
        },
      );
      return titled(`The agent calls ${block.name}:`, fields.join('\n'));
    }
    case 'tool_result':
      return titled(block.is_error ? 'Failed:' : 'Result:', String(block.content));
    default:
      return [];
  }
}
