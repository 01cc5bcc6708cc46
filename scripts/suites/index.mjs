// Moves real test suites over in temporary folders, and compares their tests and compile errors before and after.
import { assertSuite, chaiSuite, secondChaiSuite } from './tap-suites.mjs';
import { zodSuite } from './zod.mjs';

const SUITES = {
  zod: zodSuite,
  'json-schema-merge-allof': chaiSuite,
  'object-path': secondChaiSuite,
  'merge-json-schemas': assertSuite,
};

function compare({ workspace, files, runTests, compile }) {
  const measure = () => ({ results: runTests(), errors: compile() });
  const before = measure();
  if (before.results.length === 0) throw new Error(`No test ran in ${workspace.folder}.`);
  const { found, left } = workspace.rewrite(files);
  const after = measure();
  workspace.remove();

  const passed = ({ results }) => results.filter((result) => result.passed);
  for (const { id } of passed(before)) {
    const result = after.results.find((other) => other.id === id);
    if (result?.passed) continue;
    console.log(`Now fails: ${id}\n${result?.failure.slice(0, 500) ?? 'It did not run.'}\n`);
    process.exitCode = 1;
  }
  const withoutPlace = (error) => error.replace(/\(\d+,\d+\)/, '');
  const known = new Set(before.errors.map(withoutPlace));
  for (const error of after.errors.filter((one) => !known.has(withoutPlace(one)))) {
    console.log(`New error: ${error}`);
  }
  console.log(`Rewritten: ${found - left.length} of ${found}`);
  for (const why of new Set(left)) console.log(`  ${left.filter((one) => one === why).length}: ${why}`);
  console.log(
    `Tests that pass: ${passed(before).length} of ${before.results.length} before, ${passed(after).length} after`,
  );
  console.log(`Compile errors: ${before.errors.length} before, ${after.errors.length} after`);
}

// With no arguments, it moves them all.
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)) {
  if (!SUITES[name]) {
    throw new Error(`There is no suite ${name}. Choose from: ${Object.keys(SUITES).join(', ')}.`);
  }
  console.log(`\n${name}`);
  compare(SUITES[name]());
}
