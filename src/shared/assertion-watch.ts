import type { Call } from './call';

/** Follows one assertion for `hamcrest-ts update`. It must not change the verdict, and must not throw. */
export interface AssertionWatch {
  /** Stands in for `call`, so that judging the value again need not call the function under test again. */
  call(action: () => unknown): Call;
  /** Hears that the assertion has failed, before the failure is explained. `judgeAgain` runs its matcher, and says if it matches. */
  failed(judgeAgain: () => boolean): void;
}

interface Watcher {
  /** `hamcrest-ts/snapshot` sets this while the command runs the tests. */
  startWatch?: () => AssertionWatch;
}

// The symbol is registered, because the assertion and the snapshot may come from different builds.
const WATCHER = Symbol.for('hamcrest-ts.assertion-watcher.v1');

/** It is cached, because a global is slow to reach from inside Jest's sandbox. */
let cached: Watcher | undefined;

export function assertionWatcher(): Watcher {
  return (cached ??= (globalThis as { [WATCHER]?: Watcher })[WATCHER] ??= {});
}
