// Reads the remotes and checkouts below a folder straight from the disk, without super's code.
const fs = require('node:fs');
const { join, resolve } = require('node:path');

const LARGEST_READ = 8 * 1024 * 1024;

/** Gives `remotes` (path -> ref -> commit) and `checkouts` (path -> HEAD, index and files). */
exports.takeSnapshot = (top) => {
  const snapshot = { remotes: new Map(), checkouts: new Map() };
  const visit = (folder, checkout, prefix) => {
    const entries = list(folder);
    const has = (name) => entries.some((entry) => entry.name === name);
    if (has('HEAD') && has('objects') && has('refs'))
      return snapshot.remotes.set(folder, readRefs(folder));
    const own = has('.git') ? readCheckout(folder) : undefined;
    if (own) snapshot.checkouts.set(folder, own);
    const [owner, start] = own ? [own, ''] : [checkout, prefix];
    for (const entry of entries.filter(({ name }) => !/^(\.git|node_modules|_state)$/.test(name))) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) visit(path, owner, `${start}${entry.name}/`);
      else if (entry.isFile() || entry.isSymbolicLink())
        owner?.files.set(start + entry.name, {
          ...readEntry(Buffer.concat([Buffer.from(`${folder}/`), entry.bytes])),
          name: Buffer.concat([Buffer.from(start), entry.bytes]),
        });
    }
  };
  visit(top, undefined, '');
  return snapshot;
};

function readCheckout(folder) {
  const link = read(join(folder, '.git'))?.toString();
  const gitDir = link ? resolve(folder, link.replace('gitdir: ', '').trim()) : join(folder, '.git');
  const head = read(join(gitDir, 'HEAD'))?.toString().trim();
  if (!head) return undefined;
  const refs = readRefs(resolve(gitDir, read(join(gitDir, 'commondir'))?.toString().trim() ?? '.'));
  return {
    head,
    commit: head.startsWith('ref: ') ? refs.get(head.slice(5)) : head,
    index: read(join(gitDir, 'index')),
    isMarked: fs.existsSync(join(gitDir, 'super-repo-checkout', 'note.json')),
    hasSubmodulesToFollow: fs.existsSync(join(gitDir, 'super-repo-submodules.json')),
    files: new Map(),
  };
}

function readRefs(gitDir) {
  const packed = read(join(gitDir, 'packed-refs'))?.toString() ?? '';
  const refs = new Map([...packed.matchAll(/^([\da-f]+) (.*)$/gm)].map(([, id, ref]) => [ref, id]));
  const visit = (name) => {
    for (const entry of list(join(gitDir, name))) {
      const ref = `${name}/${entry.name}`;
      if (entry.isDirectory()) visit(ref);
      else if (!ref.endsWith('.lock')) refs.set(ref, read(join(gitDir, ref))?.toString().trim());
    }
  };
  visit('refs');
  return refs;
}

/** Gives a file's mode as git would record it, and its contents. */
function readEntry(path) {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (stats?.isSymbolicLink()) return { mode: '120000', data: fs.readlinkSync(path, 'buffer') };
  const data =
    stats?.size > LARGEST_READ ? Buffer.from(`${stats.size}`) : (read(path) ?? Buffer.alloc(0));
  return { mode: stats?.mode & 0o100 ? '100755' : '100644', data };
}

/** Each entry also has its name as `bytes`, because a file's name need not be UTF-8. */
function list(folder) {
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true, encoding: 'buffer' })
      .map((entry) => Object.assign(entry, { bytes: entry.name, name: entry.name.toString() }));
  } catch {
    return [];
  }
}

function read(path) {
  try {
    return fs.readFileSync(path);
  } catch {
    return undefined;
  }
}
