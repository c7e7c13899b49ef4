/**
 * git sets these for hooks. If inherited, they would point git at the hook's repo from any folder.
 */
const REPO_VARIABLES =
  /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|IMPLICIT_WORK_TREE|GRAFT_FILE|SHALLOW_FILE|PREFIX|NAMESPACE)$/;

/**
 * git speaks English when it cannot find its translations. Unlike LANG or LC_ALL, this variable
 * changes nothing for the other programs that a hook runs.
 */
export const IN_ENGLISH = { GIT_TEXTDOMAINDIR: '/dev/null' };

/** The user's environment without the variables that tie git to one repo. */
export function gitEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !REPO_VARIABLES.test(name)),
  );
}
