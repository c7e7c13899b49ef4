import type { ContentBlockParam, MessageParam } from '@super-repo/core/claude';
import { isRecord } from '@super-repo/core/files';
import type { TranscriptEntry } from '../state/transcript';

export type Call = Extract<ContentBlockParam, { type: 'tool_use' }>;

export const CACHED = { cache_control: { type: 'ephemeral' } } as const;

const DROPPED = '[This result was dropped to save room. Ask again for the part that you need.]';
/** Shorter text in a call's input, such as a path, is worth keeping. */
const LONG_INPUT = 300;

/** The messages of one attempt. Every change is an entry, so replaying them rebuilds it exactly. */
export class Conversation {
  private readonly turns: { role: 'user' | 'assistant'; content: ContentBlockParam[] }[] = [];

  /** `saved` holds the entries so far, and `save` gets each new one. */
  constructor(
    saved: readonly TranscriptEntry[],
    private readonly save: (entry: TranscriptEntry) => void,
  ) {
    for (const entry of saved) this.apply(entry);
  }

  get isEmpty(): boolean {
    return this.turns.length === 0;
  }

  get characters(): number {
    return JSON.stringify(this.turns).length;
  }

  /** The messages to send. The newest block is marked, so that the next call finds all cached. */
  get messages(): MessageParam[] {
    const newest = this.turns.at(-1)?.content.at(-1);
    return this.turns.map(({ role, content }) => ({
      role,
      content: content.map((block) => (block === newest ? { ...block, ...CACHED } : block)),
    }));
  }

  /** Whether the model has had the last word. */
  get isOurTurn(): boolean {
    return this.turns.at(-1)?.role === 'assistant';
  }

  /** The calls of the model's last reply, each with its result if it has one yet. */
  get lastCalls(): { call: Call; result: { is_error?: boolean } | undefined }[] {
    const at = this.turns.map(({ role }) => role).lastIndexOf('assistant');
    const results = (this.turns[at + 1]?.content ?? []).filter(
      (block) => block.type === 'tool_result',
    );
    return (this.turns[at]?.content ?? [])
      .filter((block) => block.type === 'tool_use')
      .map((call) => ({
        call,
        result: results.find(({ tool_use_id }) => tool_use_id === call.id),
      }));
  }

  tell(text: string): void {
    this.record({ type: 'user', content: [{ type: 'text', text }] });
  }

  answer({ id }: Call, result: { content: string; is_error?: true }): void {
    this.record({ type: 'user', content: [{ type: 'tool_result', tool_use_id: id, ...result }] });
  }

  /** Adds a reply. The API refuses blank text and an empty message, so those are left out. */
  hear(blocks: readonly ContentBlockParam[]): void {
    const content = blocks.filter((block) => block.type !== 'text' || block.text.trim() !== '');
    if (!content.every(isThinking)) this.record({ type: 'assistant', content });
  }

  /** Leaves out all thinking so far. Returns false if there was none. */
  forgetThinking(): boolean {
    if (!this.turns.some(({ content }) => content.some(isThinking))) return false;
    this.record({ type: 'trim', calls: [] });
    return true;
  }

  /**
   * Drops the text of the oldest calls, until half of the conversation is gone. The results that
   * the model has not seen yet go only with `evenNewest`, and only if nothing older is left.
   * Returns false if there was nothing to drop.
   */
  trim(evenNewest: boolean): boolean {
    const savings = new Map<string, number>();
    for (const block of this.turns.flatMap(({ content }) => content)) {
      const id = callIdOf(block);
      const saved = sizeOf(block) - sizeOf(shortened(block));
      if (id && saved > 0) savings.set(id, (savings.get(id) ?? 0) + saved);
    }
    const newest = new Set(this.lastCalls.map(({ call }) => call.id));
    const older = [...savings].filter(([id]) => !newest.has(id));
    const calls: string[] = [];
    let excess = this.characters / 2;
    for (const [id, saved] of older.length === 0 && evenNewest ? savings : older) {
      if (excess > 0) calls.push(id);
      excess -= saved;
    }
    if (calls.length > 0) this.record({ type: 'trim', calls });
    return calls.length > 0;
  }

  private record(entry: TranscriptEntry): void {
    this.save(entry);
    this.apply(entry);
  }

  private apply(entry: TranscriptEntry): void {
    if (entry.type === 'start') return;
    if (entry.type === 'trim') {
      // The API refuses a thinking block if anything before it has changed.
      const calls = new Set<string | undefined>(entry.calls);
      for (const turn of this.turns)
        turn.content = turn.content
          .filter((block) => !isThinking(block))
          .map((block) => (calls.has(callIdOf(block)) ? shortened(block) : block));
      return;
    }
    const last = this.turns.at(-1);
    if (last?.role === entry.type) last.content.push(...entry.content);
    else this.turns.push({ role: entry.type, content: [...entry.content] });
  }
}

function isThinking({ type }: ContentBlockParam): boolean {
  return type === 'thinking' || type === 'redacted_thinking';
}

function callIdOf(block: ContentBlockParam): string | undefined {
  if (block.type === 'tool_use') return block.id;
  return block.type === 'tool_result' ? block.tool_use_id : undefined;
}

function sizeOf(block: ContentBlockParam): number {
  return JSON.stringify(block).length;
}

function shortened(block: ContentBlockParam): ContentBlockParam {
  if (block.type === 'tool_result' && String(block.content).length > DROPPED.length)
    return { ...block, content: DROPPED };
  if (block.type !== 'tool_use' || !isRecord(block.input)) return block;
  const fields = Object.entries(block.input).map(([key, value]) => [
    key,
    typeof value === 'string' && value.length > LONG_INPUT
      ? `[${value.length} characters, dropped from this record to save room]`
      : value,
  ]);
  return { ...block, input: Object.fromEntries(fields) };
}
