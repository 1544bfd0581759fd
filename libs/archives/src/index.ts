export { DEFAULT_MANNERS, Downloader, type Download, type Manners, type Wish } from './downloader';
export { checkTemplate, dayFields, expandTemplate, withoutCredentials } from './templates';
