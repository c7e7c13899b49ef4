export default {
  scripts: {
    build: 'echo "built api $(cat version)"', // Build the service
    test: 'test -s version', // Check that it has a version
  },
};
