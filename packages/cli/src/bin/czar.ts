import { launch } from '@super-repo/core/terminal';
import { main } from '@super-repo/czar/cli';

launch(main);
