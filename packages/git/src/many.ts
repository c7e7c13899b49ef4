import { realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { type Captured, capture, quoteWords } from '@super-repo/core/process';
import { mapLimited } from '@super-repo/core/scheduler';
import { gitEnvironment } from './environment';
import { Git } from './git';

const MOST_PER_WORKER = 200;

/**
 * Runs one read-only git command in many repos. Node takes longer to spawn a process than git takes
 * to answer, so a few shells each loop over many repos.
 */
export async function attemptInEach(
  folders: readonly string[],
  args: readonly string[],
  jobs = availableParallelism() + 1,
): Promise<Captured[]> {
  const alone = (folder: string): Promise<Captured> => Git.at(folder).attempt(args);
  if (process.platform === 'win32' || folders.length <= 2) return mapLimited(folders, jobs, alone);
  const size = Math.min(MOST_PER_WORKER, Math.ceil(folders.length / jobs));
  const batches = Array.from({ length: Math.ceil(folders.length / size) }, (_, index) =>
    folders.slice(index * size, (index + 1) * size),
  );
  const end = `end-${Math.random().toString(36).slice(2)}`;
  // dd buffers the output, so that Node is not woken up for each repo.
  const script = `for repo do GIT_CEILING_DIRECTORIES=\${repo%/*} git -C "$repo" ${quoteWords(args)} 2>/dev/null; printf '${end}%03d' $?; done | dd obs=65536 2>/dev/null`;
  const env = gitEnvironment();
  const answers = await mapLimited(batches, jobs, async (batch) => {
    const { stdout } = await capture(
      ['/bin/sh', '-c', script, 'sh', ...batch.map((folder) => realpathSync.native(folder))],
      { cwd: '/', env },
    );
    const parts = stdout.split(end);
    const results: Captured[] = [];
    for (const [index, folder] of batch.entries()) {
      // If git failed in a repo, run it again there alone to get the error message.
      const succeeded = parts[index + 1]?.startsWith('000');
      results.push(
        succeeded
          ? { code: 0, stdout: parts[index]?.slice(index === 0 ? 0 : 3) ?? '', stderr: '' }
          : await alone(folder),
      );
    }
    return results;
  });
  return answers.flat();
}
