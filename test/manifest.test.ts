import { readFileSync } from 'node:fs';

// The tests and the code samples are outside the workspace, so they find a subject only in the root's node_modules.
test('npm installs every test subject at the root', () => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  expect(packages).toHaveProperty(['test/subjects']);
  expect(Object.keys(packages).filter((path) => path.startsWith('test/subjects/'))).toEqual([]);
});
