export { main } from './cli/main';
// `super run` calls this to find out whether a repo has a script.
export { peekAtScript } from './project/peek';
