import fc from 'fast-check';
import { expect, test } from 'vitest';
import { workspace } from '../../workspace/fixture';

// The judge is the same commands, run in a fresh copy of the sources.

/**
 * With KILL set to its package, a build kills rune when it has written only part of its outputs.
 */
const BUILD = `mkdir -p dist/empty; rm -rf dist/copy; cp -a src dist/copy
[ "$KILL" != "\${PWD##*/}" ] || { kill -9 $PPID; exit 1; }
for file in src/*; do echo made > "dist/$(cat "$file" 2>&1 | cksum | cut -c-6)"; done
cat ../ui/dist/sum ../types/src/a 2>/dev/null | cksum > dist/upstream
find dist/copy -printf '%p %y %l\\n' | sort | cksum > dist/own; cat dist/own dist/copy/a > dist/sum 2>&1
chmod 600 dist/own; chmod 700 dist/empty; ln -sfn own dist/link; ln -sfn nowhere dist/broken`;
const buildOf = (name) => (name === 'ui' ? BUILD.replace(/^cat \.\..*$/m, '') : BUILD);
const SNAPSHOT = `find packages/*/dist -printf '%p %y %m %l\\n' | sort; find packages/*/dist -type f | sort | xargs cksum`;
const FRESH = `rm -rf ../clean; mkdir ../clean; cp -a --parents packages/*/src ../clean; cd ../clean
${['ui', 'app'].map((name) => `(cd packages/${name}; ${buildOf(name)})`).join('; ')}`;
const AWAIT_ORPHANS = 'while ls -l /proc/[0-9]*/cwd | grep -q "$PWD/packages"; do sleep 0.02; done';

const inPackage = fc.constantFrom('packages/ui', 'packages/app');
const source = fc
  .tuple(inPackage, fc.constantFrom('a', 'b'))
  .map(([folder, name]) => `${folder}/src/${name}`);
const output = fc
  .tuple(inPackage, fc.constantFrom('sum', 'own', 'link', 'copy', 'stray'))
  .map(([folder, name]) => `${folder}/dist/${name}`);
const edit = fc.oneof(
  fc.tuple(source, fc.nat(1)).map(([file, text]) => `rm -f ${file}; echo ${text} > ${file}`),
  fc.nat(1).map((text) => `echo ${text} > packages/types/src/a`),
  source.map((file) => `rm -f ${file}`),
  source.map((file) => `[ -L ${file} ] || chmod +x ${file}`),
  source.map((file) => `[ -L ${file} ] || chmod 600 ${file}`),
  inPackage.map((folder) => `mkdir ${folder}/src/none || rmdir ${folder}/src/none`),
  source.map((file) => `ln -sfn fixed ${file}`),
  fc.constant('git checkout -q .; git clean -fdq'),
  fc.constant('git checkout -q .; git clean -fdq; rm -rf packages/*/dist'),
  output.map((file) => `rm -rf ${file}`),
  output.map((file) => `rm -rf ${file}; echo junk > ${file}`),
  output.map((file) => `rm -rf ${file}; mkdir ${file}; touch ${file}/junk`),
  output.map((file) => `rm -rf ${file}; ln -s ../src ${file}`),
  inPackage.map((folder) => `chmod 644 ${folder}/dist/own`),
  fc.constantFrom('ui', 'app').map((name) => `KILL=${name} rune -r --force build`),
  // Some of these land in the middle of a restore, or of writing an entry.
  fc
    .integer({ min: 60, max: 200 })
    .map(
      (ms) =>
        `rm -rf packages/*/dist; timeout -s KILL 0.${String(ms).padStart(3, '0')} rune -r build; ${AWAIT_ORPHANS}`,
    ),
  fc.constant('for entry in .rune/cache/*; do truncate -s -1 "$entry"; break; done'),
);

function twoPackages(clean) {
  const member = (name, needs) => ({
    needs,
    config: {
      build: {
        deps: ['^build'],
        run: buildOf(name),
        inputs: ['src'],
        outputs: ['dist'],
        cache: true,
        clean,
      },
    },
    files: { 'src/a': '0\n', 'src/fixed': '0\n' },
  });
  const box = workspace(
    {
      ui: member('ui', []),
      types: { files: { 'src/a': '0\n' } },
      app: member('app', ['ui', 'types']),
    },
    { '.gitignore': 'dist\n' },
  );
  box.commit('.', {});
  return box;
}

test.each([true, false])(
  'after any edits and kills, a restore gives the files of a clean build (clean: %s)',
  async (clean) => {
    const box = twoPackages(clean);
    let restores = 0;
    for (const edits of fc.sample(fc.array(edit, { minLength: 1, maxLength: 2 }), {
      seed: 20,
      numRuns: 120,
    })) {
      const { scripts } = await box.json(
        `{ ${edits.join('; ')}; } >/dev/null 2>&1; rune -r --json build`,
      );
      const restored = scripts
        .filter((script) => script.restored)
        .map(({ name }) => name.split('#')[0]);
      restores += restored.length;
      // Without `clean`, a run may leave stale files, so only what was restored is compared.
      const compared = (text) =>
        text
          .split('\n')
          .filter((line) => clean || restored.some((name) => line.includes(`packages/${name}/`)));
      const [ours, theirs] = [await box.out(SNAPSHOT), await box.out(`${FRESH}; ${SNAPSHOT}`)];
      expect({ edits, files: compared(ours) }).toEqual({ edits, files: compared(theirs) });
    }
    expect(restores).toBeGreaterThan(5);
  },
  600_000,
);
