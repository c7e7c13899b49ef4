import { launch } from '@super-repo/core/terminal';
import { addValidate, createBaseProgram, runCzar } from './commands/base-program';

// A hook runs `czar validate` for every commit, so that command has a small bundle of its own.
launch((argv) => runCzar((finish) => addValidate(createBaseProgram(), finish), argv));
