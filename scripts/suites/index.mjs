// Moves a real test suite over in a temporary folder, and compares its tests and its compile errors before and after.
import { zodSuite } from './zod.mjs';

const { workspace, files, runTests, compile } = zodSuite();

function measure() {
  const source = files.map((file) => workspace.read(file)).join('\n');
  const count = (call) => source.match(new RegExp(`(?<!//.*)${call}\\(`, 'g')).length;
  return {
    results: runTests(),
    errors: compile(),
    expects: count('\\bexpect'),
    snapshots: count('Snapshot'),
  };
}

const before = measure();
workspace.rewrite(files);
const after = measure();

const passed = ({ results }) => results.filter((result) => result.passed);
for (const { id } of passed(before)) {
  const result = after.results.find((other) => other.id === id);
  if (!result?.passed) {
    console.log(`Now fails: ${id}\n${result?.failure.slice(0, 500) ?? 'It did not run.'}\n`);
  }
}
const withoutPlace = (error) => error.replace(/\(\d+,\d+\)/, '');
const known = new Set(before.errors.map(withoutPlace));
for (const error of after.errors) if (!known.has(withoutPlace(error))) console.log(`New error: ${error}`);
console.log(`Rewritten: ${before.expects - after.expects} of ${before.expects}`);
console.log(`Left that are snapshots: ${after.snapshots}`);
console.log(
  `Tests that pass: ${passed(before).length} of ${before.results.length} before, ${passed(after).length} after`,
);
console.log(`Compile errors: ${before.errors.length} before, ${after.errors.length} after`);
if (process.argv.includes('--keep')) console.log(`Kept in ${workspace.folder}`);
else workspace.remove();
