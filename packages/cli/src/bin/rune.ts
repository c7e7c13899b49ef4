import { launch } from '@super-repo/core/terminal';
import { main } from '@super-repo/rune/cli';

launch(main);
