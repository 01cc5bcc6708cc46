import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { duration, table } from './table.cjs';

/** Ten assertions about a type of their own, so that the compiler cannot reuse what it worked out for others. */
const block = (n) => `
interface User${n} { name: string; age: number; nick?: string; tags${n}: string[]; address: { city: string; zip: string | null } }
export function test${n}(user: User${n}, users: User${n}[], value: unknown, mixed: string | number) {
  h.assertThat(user.age, h.is(h.between(${n}, 999)));
  h.assertThat('why', user.nick, h.containsString('a${n}'));
  h.assertThat(mixed, h.not(h.greaterThan(${n})));
  h.assertThat(user, h.hasProperty('tags${n}', h.hasItem(h.startsWith('a'))));
  h.assertThat(user, h.hasProperties({ name: 'a${n}', age: h.greaterThan(17) }));
  h.assertThat(user, h.hasDeepProperties({ address: { zip: h.startsWith('1') }, tags${n}: ['a'] }));
  h.assertThat(users, h.allOf(h.hasSize(${n}), h.everyItem(h.satisfies('an adult', (u) => u.age > 17))));
  h.assertThat(users, h.containsInAnyOrder(user, h.hasProperty('age', ${n})));
  h.assertThat(user.address, h.equalTo({ city: h.anyOf('a${n}', 'b'), zip: null }));
  h.assertThat(value, h.instanceOf(Date));
}`;

/** How much longer `tsc` takes for a file of 1,000 mixed assertions than for a file of none. */
export function compileTimeTable() {
  // Inside the project, where the package can be imported by its name.
  const folder = join(import.meta.dirname, '../.cache/compile-time');
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: [] };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const times = [0, 100].map((blocks) => {
    writeFileSync(
      join(folder, 'file.ts'),
      `import * as h from 'hamcrest-ts';${Array.from({ length: blocks }, (_, n) => block(n)).join('')}`,
    );
    const start = performance.now();
    execFileSync(process.execPath, [tsc, '--project', folder], { stdio: 'inherit' });
    return duration((performance.now() - start) * 1e6);
  });
  rmSync(folder, { recursive: true });
  return table('The compiler', ['A file of no assertions', 'A file of 1,000'], [times]);
}
