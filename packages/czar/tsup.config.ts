import { bundle } from '../../config/tsup';

export default bundle({
  api: { index: 'src/index.ts', cli: 'src/cli.ts' },
  bins: { czar: 'src/bin.ts' },
});
