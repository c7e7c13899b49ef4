// The plugin makes each of these scripts a target: try `nx run site:e2e`.
export default {
  scripts: {
    generate: {
      run: ['mkdir -p dist', 'tr a-z A-Z < src/title.txt > dist/title.txt'],
      inputs: ['src'],
      outputs: ['dist/title.txt'],
    },
    build: {
      deps: ['generate'],
      run: 'echo "<h1>$(cat dist/title.txt)$SUFFIX</h1>" > dist/index.html',
      inputs: [],
      inputEnv: ['SUFFIX'],
      outputs: ['dist/index.html'],
    },
    serve: { deps: ['build'], run: 'node serve.mjs', ready: { log: /listening/ } },
    e2e: { deps: ['serve'], run: 'node check.mjs' },
  },
};
