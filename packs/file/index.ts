export { isDirectory, isFile, pathExists } from './existence';
export { hasDirectoryEntries } from './has-directory-entries';
export { hasFileBytes } from './has-file-bytes';
export { hasFileSize } from './has-file-size';
export { hasFileText } from './has-file-text';
