import { isRecord } from '@super-repo/core/files';
import type { Project } from './project';
import { parseProxy } from './proxy';

/** Whether Nx runs this script of rune's through its proxy in package.json. */
export function isProxiedInNx(project: Project, name: string): boolean {
  return (
    includedScripts(project).includes(name) &&
    parseProxy(name, project.packageScripts[name]) !== undefined
  );
}

/** The scripts of rune's for which Nx runs another command, the one in package.json. */
export function replacedTargets(project: Project): string[] {
  return includedScripts(project).filter((name) => {
    const source = project.scripts.find(name)?.source;
    return (
      source !== undefined &&
      source !== 'package.json' &&
      !parseProxy(name, project.packageScripts[name])
    );
  });
}

/** The scripts of package.json that Nx makes targets of. */
function includedScripts({ package: manifest, packageScripts }: Project): string[] {
  const { nx } = manifest?.data ?? {};
  const listed = isRecord(nx) && Array.isArray(nx.includedScripts) ? nx.includedScripts : undefined;
  return Object.keys(packageScripts).filter((name) => listed?.includes(name) ?? true);
}
