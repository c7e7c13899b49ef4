import { fakeGitHub } from '@super-repo/testing';
import { stack } from '../stack';

export const [API, WEB] = ['.super/api', '.super/web'];

/** Three repos on `paging`. web and api have a commit there, and docs has none. */
export async function onBranch() {
  const box = stack({ web: { dependsOn: ['api'] }, api: {}, docs: {} });
  const github = await fakeGitHub(box);
  const config = JSON.parse(box.read('super.config.json'));
  for (const repo of config.repos) repo.url = github.url(`team/${repo.name}`);
  await box.write({ 'super.config.json': config }).out('super pull; super switch --create paging');
  box.commit(API, { a: '' }, 'feat: page lists\n\nThey grew long.');
  box.commit(WEB, { a: '' }, 'feat: show pages');
  return Object.assign(box, { github });
}
