/** Prints the two fields that Vitest's extension for VS Code shows side by side. */
export default class DiffReporter {
  onTestCaseResult(testCase) {
    for (const { actual, expected } of testCase.result().errors ?? []) {
      console.log(JSON.stringify({ test: testCase.name, actual, expected }));
    }
  }
}
