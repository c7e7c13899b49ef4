packages:
  - packages/*

# Links the cli's bins into the root, so that `pnpm exec rune` works in the checkout.
publicHoistPattern:
  - "@super-repo/cli"

ignoredBuiltDependencies:
  - esbuild
  - lefthook
  - nx
  - simple-git-hooks
