import { bundle } from '../../config/tsup';

export default bundle(
  { rune: 'src/rune.ts' },
  { super: 'src/bin/super.ts', rune: 'src/bin/rune.ts' },
);
