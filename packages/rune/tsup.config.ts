import { bundle } from '../../config/tsup';

export default bundle({
  api: { index: 'src/index.ts', cli: 'src/cli.ts', nx: 'src/nx.ts' },
  bins: { rune: 'src/bin.ts' },
});
