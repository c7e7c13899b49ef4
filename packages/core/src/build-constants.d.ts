/** Set by the bundler: see config/tsup.ts. */
declare const VERSION: string;
/** Identifies the build. It changes whenever cached values could have become stale. */
declare const BUILD_ID: string;
