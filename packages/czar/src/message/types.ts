export interface Footer {
  token: string;
  /** For `Closes #12` it is `#12`. It may have several lines. */
  value: string;
  /** Set for the `Token #value` form. The default is `': '`. */
  separator?: ': ' | ' ';
}

export interface CommitMessage {
  type: string;
  scope?: string | undefined;
  /** There is a `!` in the header, or a `BREAKING CHANGE` footer. */
  breaking: boolean;
  /** False if only a footer marks the change as breaking. Formatting then adds no `!`. */
  exclamation?: boolean;
  description: string;
  body?: string | undefined;
  footers: Footer[];
}
