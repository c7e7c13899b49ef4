import { bundle } from '../../config/tsup';

export default bundle({
  api: {
    index: 'src/index.ts',
    rune: 'src/rune.ts',
    czar: 'src/czar.ts',
    factory: 'src/factory.ts',
    nx: 'src/nx.ts',
    // Not exported: pnpm loads it by its path.
    'pnpm-hook': 'src/links/managers/pnpm-hook.ts',
  },
  bins: { super: 'src/bin/super.ts', rune: 'src/bin/rune.ts', czar: 'src/bin/czar.ts' },
});
