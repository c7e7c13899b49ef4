import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { isFile } from '@super-repo/core/files';
import { capture, quoteWords } from '@super-repo/core/process';
import type { Git, Settings } from '@super-repo/git';

/** How git would log in to a host with OpenSSH. */
export interface SshLogin {
  /** Calls may share a connection only if this is the same: it covers the host, user and keys. */
  id: string;
  /** The user's ssh command, as a line for the shell. */
  command: string;
  program: string;
}

interface Probed {
  login: SshLogin | undefined;
  /** The answer may be different in another repo's folder. */
  dependsOnFolder: boolean;
}

/** Asks ssh how it would connect, once for each host and command. */
export class SshLogins {
  private readonly known = new Map<string, Promise<Probed>>();

  /** Gives undefined unless git would use OpenSSH, and the user has no ControlPath of their own. */
  async find(git: Git, settings: Settings, url: string): Promise<SshLogin | undefined> {
    const destination = sshDestinationOf(url);
    const ssh = sshCommandOf(settings, process.env);
    if (!destination || !ssh) return undefined;
    const ask = (...key: string[]): Promise<Probed> => {
      const name = JSON.stringify([ssh.command, destination, key]);
      const answer = this.known.get(name) ?? probe(git, ssh, destination);
      this.known.set(name, answer);
      return answer;
    };
    const { login, dependsOnFolder } = await ask();
    return dependsOnFolder ? (await ask(git.cwd)).login : login;
  }
}

/** The arguments with which git names a URL's host to ssh. Undefined for any other kind of URL. */
export function sshDestinationOf(url: string): string[] | undefined {
  const [, host, port] =
    /^(?:ssh|git\+ssh|ssh\+git):\/\/((?:\w[\w.+-]*@)?\w[\w.-]*)(?::(\d+))?\//.exec(url) ??
    /^((?:\w[\w.+-]*@)?\w[\w.-]*):(?!\/\/|:)/.exec(url) ??
    [];
  return host ? [...(port ? ['-p', port] : []), host] : undefined;
}

/** The ssh command that git would run, if it is a plain call of a program named `ssh`. */
export function sshCommandOf(
  settings: Settings,
  env: NodeJS.ProcessEnv,
): Omit<SshLogin, 'id'> | undefined {
  const command =
    env.GIT_SSH_COMMAND ?? settings.get('core.sshcommand') ?? quoteWords([env.GIT_SSH ?? 'ssh']);
  const variant = env.GIT_SSH_VARIANT ?? settings.get('ssh.variant') ?? 'auto';
  const [, , quoted, bare] = /^\s*(?:(['"])(.*?)\1|(\S+))(?:\s|$)/.exec(command) ?? [];
  const program = quoted ?? bare ?? '';
  const isPlain =
    basename(program) === 'ssh' && !/[;&|<>#\n]|\s-S|control(path|master)/i.test(command);
  return isPlain && /^(auto|ssh)$/.test(variant) ? { command, program } : undefined;
}

/** With -G, ssh prints its settings for a host and does not connect. -v adds where it read them. */
async function probe(git: Git, ssh: Omit<SshLogin, 'id'>, destination: string[]): Promise<Probed> {
  const { cwd, signal } = git;
  const script = `${ssh.command} -G -v "$@"`;
  const { code, stdout, stderr } = await capture(['/bin/sh', '-c', script, 'sh', ...destination], {
    cwd,
    signal,
  });
  const files = [...stderr.matchAll(/Reading configuration data (.*?)\r?$/gm)].map(
    ([, file = '']) => resolve(cwd, file),
  );
  const configs = files
    .filter(isFile)
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
  // ssh does not print a ControlPath of "none", with which a user turns sharing off.
  const isTheUsers = /^controlpath /m.test(stdout) || /^\s*controlpath[\s=]+"?none/im.test(configs);
  const hasLocalKey =
    /^(identityfile|certificatefile|identityagent) (?![~/$%]|none$|SSH_AUTH_SOCK$)/m.test(stdout);
  const id = JSON.stringify([ssh.command, destination, stdout, hasLocalKey && cwd]);
  // The program is later run from another folder and without a shell.
  const isUsable =
    code === 0 && /^(debug1: )?OpenSSH_/m.test(stderr) && /^(ssh$|\/[^$`]*$)/.test(ssh.program);
  return {
    login: isUsable && !isTheUsers ? { ...ssh, id } : undefined,
    dependsOnFolder:
      hasLocalKey ||
      /[$`]|-F\s*['"]?[^\s'"/~]/.test(ssh.command) ||
      /^\s*match\s.*exec/im.test(configs),
  };
}
