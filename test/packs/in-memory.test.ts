import { hasFileText, pathExists } from '../../packs/file';
import { verdictOf } from '../support/outcome';

jest.mock('fs', () => requireNatively('memfs').fs);

test('the file pack reads a file system that Jest has replaced with memfs', () => {
  requireNatively('memfs').vol.fromJSON({ '/in-memory/a.txt': 'hello' });
  expect(['/in-memory/a.txt', __filename].map((path) => verdictOf(path, pathExists()))).toEqual([
    'match',
    'mismatch',
  ]);
  expect(verdictOf('/in-memory/a.txt', hasFileText('hello'))).toBe('match');
});
