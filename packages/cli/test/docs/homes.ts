// Where the manual explains each flag and key, as `page#heading`.

const SHARED = 'config.md#flags-that-the-commands-share';
const CHOOSING = 'super.md#choosing-repos';

/** The sections for all commands of a tool, and then those for some of its commands. */
export const FLAG_HOMES = {
  rune: [
    [/./, SHARED, 'rune.md#flags'],
    [/^rune init$/, 'package-managers.md#init', 'script-folders.md#script-folders-and-completions'],
    [/^rune sync$/, 'package-managers.md#proxies'],
  ],
  super: [
    [/./, SHARED, CHOOSING],
    [/^super init$/, 'super.md#starting-from-checkouts-that-you-have'],
    [/^super add$/, 'super.md#adding-and-removing-repos'],
    [/^super status$/, 'super.md#status'],
    [/^super diff$/, 'super.md#super-diff'],
    [/^super log$/, 'super.md#super-log'],
    [/^super grep$/, 'super.md#super-grep'],
    [/^super (run|build|test|lint|dev|script|exec)$/, 'super.md#running'],
    [/^super pull$/, 'pulling.md#pull'],
    [/^super switch$/, 'pulling.md#switch'],
    [/^super (install|link|unlink|graph)$/, 'linking.md#installing-and-linking'],
    [/^super (commit|push)$/, 'pushing.md#commit'],
    [/^super pr$/, 'pull-requests.md#super-pr'],
    [/^super release$/, 'releasing.md#the-version', 'releasing.md#the-release'],
    [/^super summary$/, 'claude.md#super-summary'],
    [/^super factory (run|show|backlog remove)$/, 'factory.md#commands'],
    [/^super factory run$/, 'factory.md#limits'],
    [/^super factory backlog add$/, 'factory.md#items'],
  ],
  czar: [
    [/./, SHARED],
    [/^czar (commit|push|build)$/, 'czar.md#writing-a-commit'],
    [/^czar validate$/, 'czar.md#checking-messages'],
    [/^czar hook /, 'czar.md#the-hook'],
    [/^czar (next|changelog|release)$/, 'releasing.md#the-version'],
    [/^czar changelog$/, 'releasing.md#the-notes'],
    [/^czar release$/, 'releasing.md#the-release'],
  ],
};

/** The start of a key's path -> its section, which names the key by the rest of its path. */
export const KEY_HOMES = {
  rune: [
    ['', 'rune.md#keys-of-the-config', 'config.md#code-and-json'],
    ['scripts.*.', 'rune.md#keys-of-a-script', 'task-graphs.md#timeouts-retries-and-cleaning-up'],
    ['scripts.*.args.*.', 'arguments.md#declaring'],
    ['scripts.*.ready.', 'task-graphs.md#services'],
  ],
  super: [
    ['', 'super.md#keys-of-the-config', 'config.md#code-and-json', 'claude.md#super-summary'],
    ['repos.', 'super.md#keys-of-a-repo'],
    ['factory.', 'factory.md#settings'],
    ['factory.limits.', 'factory.md#limits'],
  ],
  czar: [
    ['', 'czar.md#config', 'config.md#code-and-json'],
    ['rules.', 'commitlint.md#the-rules'],
    ['release.', 'releasing.md#config'],
  ],
  item: [['', 'factory.md#items']],
};
