import { Workspace } from './workspace.mjs';

/** A suite that a package ships in its `test` folder. `runner` gives the arguments with which Node runs it, and prints TAP. */
function shippedSuite(
  packages,
  runner,
  list = (workspace) => workspace.list('package/test', /\.(test|spec)\.js$/),
) {
  const workspace = new Workspace(packages);
  const folder = `node_modules/${packages[0].replace(/@[\d.]+$/, '')}`;
  // ESLint ignores whatever is in node_modules.
  workspace.move(folder, 'package');
  const files = list(workspace);
  return {
    workspace,
    files,
    runTests: () =>
      Array.from(
        workspace.node(...runner, ...files).matchAll(/^ *(not )?ok \d+ (?:- )?(.*)(?=([^]{0,500}))/gm),
        ([, not, title, failure], index) => ({ id: `#${index} ${title}`, passed: !not, failure }),
      ),
    compile: () => [],
  };
}

export function chaiSuite() {
  const needed = ['mocha@11', 'chai@4', 'sinon@9', 'ajv@7', 'json-schema-ref-parser@9'];
  return shippedSuite(
    ['json-schema-merge-allof@0.8.1', ...needed],
    ['node_modules/mocha/bin/mocha.js', '--reporter=tap'],
  );
}

export function secondChaiSuite() {
  return shippedSuite(
    ['object-path@0.11.8', 'mocha@11', 'chai@4'],
    ['node_modules/mocha/bin/mocha.js', '--reporter=tap'],
    () => ['package/test.js'],
  );
}

export function assertSuite() {
  return shippedSuite(['@fastify/merge-json-schemas@1.0.0'], ['--test', '--test-reporter=tap']);
}
