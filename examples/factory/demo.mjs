// The factory from backlog to branches. It needs no key: its agent is a script, not a model.
import { openWorkshop } from '../workshop.mjs';

const show = openWorkshop('stack', 'factory/project');
show('super pull');
show('super factory backlog');
show('super factory run');
show('super factory show longer-pages');
