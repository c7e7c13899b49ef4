export { main } from './cli/main';
// `super run` calls this to find out whether a repo has a script.
export { peekAtScript } from './project/peek';
// `super run` sets this variable when it passes arguments on.
export { FORWARDS } from './project/proxy';
