export interface Summary {
  /** The commit that the summary describes, and the model that was chosen to write it. */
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
  /** The number of files in each language, most common language first. */
  languages: Record<string, number>;
  manifests: string[];
  scripts: Record<string, string>;
  readme: string | null;
  /** The packages that the repo declares and requires, as `npm:name`, `go:name` and so on. */
  packages: string[];
  requires: string[];
  /** The repo's `dependsOn` from the config. */
  dependsOn: string[];
  /** The other repos that declare a package which this repo requires. */
  uses: string[];
  summary?: Summary | undefined;
}
