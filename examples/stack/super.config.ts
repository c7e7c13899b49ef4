// The demo makes these remotes from the folders in repos/. Yours would be git URLs.
// web's package.json names api's package, and so super knows that api comes first.
export default {
  repos: [
    { name: 'api', url: './remotes/api.git', description: 'The service' },
    { name: 'web', url: './remotes/web.git', description: 'The site' },
  ],
};
