import { homedir } from 'node:os';
import { join } from 'node:path';

/** Wine's own Windows. It is kept between runs, as making it takes a while. */
export const PREFIX = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'super-repo-wine',
);
export const DRIVE = join(PREFIX, 'drive_c');

export const WINE_ENV = {
  PATH: process.env.PATH,
  HOME: homedir(),
  LANG: 'C.UTF-8',
  WINEPREFIX: PREFIX,
  WINEDEBUG: '-all',
  // Without this, Wine offers to download .NET and a browser.
  WINEDLLOVERRIDES: 'mscoree,mshtml=',
  WINEPATH: 'C:\\node',
};
