// `npm start`: the three commands at work on a small stack, in a temp folder. api is on no registry.
import { openWorkshop } from './workshop.mjs';

const show = openWorkshop('stack');
show('super pull && super link');
show('rune -w .super/api --no-banner');
show("echo 'exports.pageSize = 25;' > .super/api/index.js");
show('super test --quiet || true');
show("echo 'exports.rows = 25;' > .super/web/layout.js");
show('super test --quiet');
show('super diff --stat');
show("czar validate 'Feat: show longer pages' || true");
show("super commit --atomic -m 'feat: show longer pages'");
show('super log');
show('super status');
