import { type Box, sandbox } from '@super-repo/testing';
import { REPOS } from './scenario';

const START = `
  git init -q --bare $R/$REPO.git; git -C $R/$REPO.git config core.logAllRefUpdates true
  git clone -q $R/$REPO.git ../elsewhere/$REPO; cd ../elsewhere/$REPO
  mkdir d; echo 0 | tee f conf z > d/x; echo ignored > .gitignore; echo 'z filter=x' > .gitattributes
  git add .; git commit -qm one; git tag -am v1 v1
  if [ $SUBMODULE = true ]; then git clone -q --bare . $R/$REPO-lib.git; git submodule -q add $R/$REPO-lib.git lib; fi
  echo 1 > z; git commit -qam two; git tag v2; git commit -qm three --allow-empty; git push -q --tags origin main
  for copy in fork private; do git clone -q --bare $R/$REPO.git $R/$REPO-$copy.git; done`;

/** A cloned stack in which each repo has an origin, a fork, a private remote and a colleague. */
export async function buildWorld(repos): Promise<Box> {
  const box = sandbox();
  box.env.R = box.path('../remotes');
  for (const [index, REPO] of REPOS.entries())
    await box.out(`set -e${START}`, {
      env: { REPO, SUBMODULE: String(repos[index].hasSubmodule) },
    });
  const entries = REPOS.map((name, index) => ({
    name,
    url: `${box.env.R}/${name}.git`,
    depth: repos[index].isShallow ? 1 : undefined,
  }));
  await box.write({ 'super.config.json': { repos: entries } }).out('super pull');
  return box;
}

let steps = 0;

export async function happen(box: Box, { who, repo, script, branch }) {
  const env = { REPO: repo, N: String(++steps) };
  if (who === 'user') return box.run(script, { cwd: `.super/${repo}`, env });
  if (who === 'colleague')
    return box.run(`git fetch -q; git reset -q --hard origin/main; git clean -qfd; ${script}`, {
      cwd: `../elsewhere/${repo}`,
      env,
    });
  const config = JSON.parse(box.read('super.config.json'));
  config.repos[REPOS.indexOf(repo)].branch =
    branch === 'id' ? box.git(`../elsewhere/${repo}`, 'rev-parse', 'v1^{}') : branch;
  return box.write({ 'super.config.json': config });
}
