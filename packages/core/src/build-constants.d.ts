/** Set by the bundler: see config/tsup.ts. */
declare const VERSION: string;
/** Changes with whatever could change a cached value. */
declare const BUILD_ID: string;
