/** Stated in docs/limits.md. */
export const LIMITS = {
  fileBytes: 5 * 1024 * 1024,
  extendsDepth: 32,
  taskDepth: 200,
  repos: 5000,
} as const;
