import { bundle } from '../../config/tsup';

export default bundle({ index: 'src/index.ts', cli: 'src/cli.ts' }, { czar: 'src/bin.ts' }, [
  'czar',
]);
