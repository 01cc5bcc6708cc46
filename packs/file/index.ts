export { isDirectory, isFile, pathExists } from './existence';
export { hasDirectoryEntries } from './has-directory-entries';
export { hasFileBytes } from './has-file-bytes';
export { hasFileSize } from './has-file-size';
export { hasFileText } from './has-file-text';
export { hasFileTree } from './has-file-tree';
export { hasSameContentAs } from './has-same-content-as';
export { isSymbolicLink } from './is-symbolic-link';
