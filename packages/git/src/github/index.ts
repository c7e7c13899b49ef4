export { type Checks, type Review, readPullStatus } from './checks';
export { GitHubError } from './gh';
export { crossLink, keepingLinks, type Linked } from './links';
export { editPull, isOpen, listPulls, openPull, type Pull, pullFor } from './pulls';
export { findHostedRepo, nameOfRepo } from './repo';
export { type Route, routeOf } from './route';
