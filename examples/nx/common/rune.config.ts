// One config for many projects. Called with -c, its scripts run in the caller's folder.
export default {
  scripts: {
    build: ['mkdir -p dist', 'cp src/* dist/'], // Copy the sources
  },
};
