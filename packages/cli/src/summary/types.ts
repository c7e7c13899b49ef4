export interface Summary {
  /** The commit and the chosen model that it was made for. */
  commit: string;
  model: string;
  purpose: string;
  structure: string;
  entryPoints: string[];
  buildAndTest: string;
}

export interface CatalogEntry {
  name: string;
  type: string;
  description: string | null;
  /** Null if the repo is not cloned, or is empty. */
  commit: string | null;
  branch: string | null;
  /** Language -> number of files, the most first. */
  languages: Record<string, number>;
  manifests: string[];
  scripts: Record<string, string>;
  readme: string | null;
  /** The packages that it declares and needs, as `npm:name`, `go:name` and so on. */
  packages: string[];
  requires: string[];
  /** From the config. */
  dependsOn: string[];
  /** The other repos whose packages it needs. */
  uses: string[];
  summary?: Summary | undefined;
}
