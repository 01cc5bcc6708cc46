import { hasFileTree, hasSameContentAs } from '../../packs/file';
import { folderOf } from '../support/folders';

test.each([
  ['hasFileTree', hasFileTree({})],
  ['hasSameContentAs', hasSameContentAs(folderOf({}))],
])('%s refuses a tree of over 100,000 entries', (_name, matcher) => {
  const many = (length, content) => folderOf({ ...Array(length).fill(content) });
  const folder = many(110, { to: many(1000, '') });
  expect(() => matcher.matches(folder)).toThrow('over 100,000 entries');
});
