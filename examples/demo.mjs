// `npm start`: the three commands at work on a small stack, in a temp folder.
import { openWorkshop } from './workshop.mjs';

const show = openWorkshop('stack');
show('super pull');
show('rune -w .super/api --no-banner');
show('super build');
show('echo 2 | tee .super/api/version .super/web/version');
show('super status');
show("czar validate 'Feat: move to version 2' || true");
show("super commit --atomic -m 'feat: move to version 2'");
show('super status');
