export { main } from './cli/main';
// `super run` asks this of each repo.
export { peekAtScript } from './project/peek';
