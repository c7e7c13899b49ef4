import { displayPath } from '@super-repo/core/files';
import { print } from '@super-repo/core/terminal';
import { installHook, uninstallHook } from '../git/hook';
import { openRepo } from '../git/repo';

export async function hookCommand(action: 'install' | 'uninstall', force = false): Promise<number> {
  const git = await openRepo();
  if (action === 'install')
    print(
      `Installed ${displayPath(await installHook(git, force))}. git now checks each commit message.`,
    );
  else {
    const path = await uninstallHook(git, force);
    print(path ? `Removed ${displayPath(path)}.` : 'There is no commit-msg hook to remove.');
  }
  return 0;
}
