import { launch } from '@super-repo/core/terminal';
import { main } from './cli/main';

launch(main);
