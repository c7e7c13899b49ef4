import { ClaudeError } from '@super-repo/core/claude';
import type { Conversation } from './conversation';

/** The smallest context of a current model. A longer conversation also costs more with each turn. */
const USUAL_CONTEXT = 200_000;
/** The rest is left for the reply, and for the error in our estimate. */
const SHARE = 0.75;
/** Code takes more tokens than prose, so this errs on the safe side. */
const CHARACTERS_PER_TOKEN = 3;

/** Keeps a conversation within the model's context. */
export class Room {
  private context = USUAL_CONTEXT;
  private measured = { tokens: 0, characters: 0 };

  constructor(private readonly conversation: Conversation) {}

  /** Records how many tokens the API has counted for the conversation as it is now. */
  measure(tokens: number): void {
    this.measured = { tokens, characters: this.conversation.characters };
  }

  /** Call this before each request. Returns true if it dropped anything. */
  makeRoom(): boolean {
    const { characters } = this.conversation;
    const tokens = Math.max(
      characters / CHARACTERS_PER_TOKEN,
      this.measured.tokens + (characters - this.measured.characters) / CHARACTERS_PER_TOKEN,
    );
    return tokens > this.context * SHARE && this.trim(false);
  }

  /** Changes the conversation so that a refused request can be made again, if that may help. */
  recover(error: unknown): boolean {
    if (!(error instanceof ClaudeError)) return false;
    if (error.code !== 'CLAUDE_FULL')
      return error.isAboutThinking && this.conversation.forgetThinking();
    this.context = Math.min(this.context, error.contextSize ?? Infinity);
    return this.trim(true) || this.conversation.forgetThinking();
  }

  private trim(evenNewest: boolean): boolean {
    this.measured = { tokens: 0, characters: 0 };
    return this.conversation.trim(evenNewest);
  }
}
