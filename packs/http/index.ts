export { hasBody } from './has-body';
export { hasContentType } from './has-content-type';
export { hasCookie } from './has-cookie';
export { hasHeader } from './has-header';
export { hasJsonBody } from './has-json-body';
export { hasStatus } from './has-status';
export { readResponse } from './read-response';
export { redirectsTo } from './redirects-to';
