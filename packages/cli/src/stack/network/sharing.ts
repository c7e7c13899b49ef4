import type { RemoteCall, RemoteResult, Settings } from '@super-repo/git';
import { Pool } from './pool';
import { SocketFolder } from './sockets';
import { type SshLogin, SshLogins } from './ssh-login';

/** Makes one attempt with these variables. It calls `onLogin` before it asks the user to log in. */
type Attempt = (env: NodeJS.ProcessEnv, onLogin: () => void) => Promise<RemoteResult>;

/** What ssh prints when it cannot share a connection. */
const COMPLAINT =
  /^.*(mux_client_|muxclient|muxserver|ControlSocket|ControlPath|Control socket|unix_listener).*\n?/gm;

/** Lets the git calls of one command share ssh connections, through OpenSSH's ControlMaster. */
export class Sharing {
  private readonly logins = new SshLogins();
  private readonly pools = new Map<string, Pool>();
  private folder: SocketFolder | undefined;

  /** Gives undefined if the call is to be made over a connection of its own instead. */
  async attempt(
    call: RemoteCall,
    settings: Settings,
    run: Attempt,
  ): Promise<RemoteResult | undefined> {
    const login = await this.logins.find(call.git, settings, call.url);
    const pool = login && this.poolOf(login);
    const result = await pool?.use((options) =>
      run({ GIT_SSH_COMMAND: `${login?.command} ${options}` }, () => pool.keepToOneConnection()),
    );
    if (!pool || !result) return undefined;
    const stderr = result.stderr.replace(COMPLAINT, '');
    const complained = stderr !== result.stderr;
    if (complained || result.fault === 'dropped') pool.giveUp();
    // A server that cannot share may fail in any way, so only an unshared attempt can tell.
    const mayBeOurFault =
      result.fault === 'dropped' ||
      result.fault === 'other' ||
      (complained && result.fault === 'login');
    return mayBeOurFault && result.hooks === 'none ran' && !result.hadTerminal
      ? undefined
      : { ...result, stderr };
  }

  async close(): Promise<void> {
    await this.folder?.close();
  }

  private poolOf({ id, program }: SshLogin): Pool | undefined {
    this.folder ??= SocketFolder.create(program);
    if (!this.folder) return undefined;
    const pool = this.pools.get(id) ?? new Pool(this.folder);
    this.pools.set(id, pool);
    return pool;
  }
}
