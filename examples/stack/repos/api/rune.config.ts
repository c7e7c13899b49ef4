export default {
  scripts: {
    test: 'node --check index.js', // Check that the code parses
    size: `node -p "require('./').pageSize"`, // Print the size of a page
  },
};
