// npm-packlist has no types of its own. These are the parts that listing.ts uses.
declare module 'npm-packlist' {
  import { EventEmitter } from 'node:events';

  interface Tree {
    path: string;
    package: Record<string, unknown>;
    isProjectRoot: true;
  }

  class Walker extends EventEmitter {
    constructor(tree: Tree, options: object);
    readonly path: string;
    start(): this;
    onReaddir(names: string[]): void;
    walkerOpt(name: string, options: object): object;
    walker(name: string, options: object, done: () => void): void;
  }
}
