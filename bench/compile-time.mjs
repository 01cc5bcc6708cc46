import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { duration, median, table } from './table.cjs';

const ROUNDS = 7;

const record = (n) => `{ id: ${n}, name: 'a${n}', tags: ['x'] }`;
const part = (n) => `{ id: ${n}, name: 'a${n}' }`;

/** Five common assertions in each library. Each has values of its own, so that the compiler cannot reuse its work. */
const LIBRARIES = {
  "Vitest's expect": {
    imports: `import { expect } from 'vitest';`,
    assertions: (n) => `
      expect(count).toBe(${n});
      expect(user).toEqual(${record(n)});
      expect(user).toMatchObject(${part(n)});
      expect(user).toHaveProperty('id', ${n});
      expect(text).toContain('a${n}');`,
  },
  'hamcrest-ts': {
    imports: `import { assertThat, containsString, equivalentTo, hasDeepProperties, hasProperty, is } from 'hamcrest-ts';`,
    assertions: (n) => `
      assertThat(count, is(${n}));
      assertThat(user, equivalentTo(${record(n)}));
      assertThat(user, hasDeepProperties(${part(n)}));
      assertThat(user, hasProperty('id', ${n}));
      assertThat(text, containsString('a${n}'));`,
  },
};

function sourceOf({ imports, assertions }) {
  const test = (_, n) =>
    `export function test${n}(count: number, user: User, text: string) {${assertions(n)}\n}`;
  const user = 'interface User { id: number; name: string; tags: string[] }';
  return [imports, user, ...Array.from({ length: 200 }, test)].join('\n');
}

/** What `tsc` reports for a file of 1,000 assertions. */
export function compileTimeTable() {
  // From this folder, the package's name leads to the tarball that is installed beside the peers.
  const folder = join(import.meta.dirname, '.cache/compile-time');
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: [] };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const compile = (library) => {
    writeFileSync(join(folder, 'file.ts'), sourceOf(library));
    const report = execFileSync(process.execPath, [tsc, '--project', folder, '--extendedDiagnostics']);
    const figure = (name) => Number(new RegExp(`${name}: +([\\d.]+)`).exec(report)[1]);
    return {
      instantiations: figure('Instantiations'),
      check: figure('Check time'),
      total: figure('Total time'),
    };
  };
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(LIBRARIES).map(compile));
  rmSync(folder, { recursive: true });

  const medianOf = (index, figure) => median(rounds.map((round) => round[index][figure]));
  const time = (index, figure) =>
    `${duration(medianOf(index, figure) * 1e9)} (${(medianOf(index, figure) / medianOf(0, figure)).toFixed(1)}×)`;
  return table(
    'Compiling 1,000 assertions',
    ['', 'Instantiations', 'Check time', 'Total time'],
    Object.keys(LIBRARIES).map((name, index) => [
      name,
      medianOf(index, 'instantiations').toLocaleString('en'),
      time(index, 'check'),
      time(index, 'total'),
    ]),
  );
}
