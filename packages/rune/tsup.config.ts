import { bundle } from '../../config/tsup';

export default bundle(
  { index: 'src/index.ts', cli: 'src/cli.ts', nx: 'src/nx.ts' },
  { rune: 'src/bin.ts' },
  ['rune'],
);
