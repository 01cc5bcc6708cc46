import { eventually, is } from 'hamcrest-ts';
import sinon from 'sinon';

for (const timers of ['real', 'fake']) {
  if (timers === 'fake') sinon.useFakeTimers({ toNotFake: ['nextTick', 'queueMicrotask'] });
  let calls = 0;
  await eventually(() => ++calls, is(2), { timeout: 600_000 });
  await eventually(() => new Promise(() => {}), is(1), { timeout: 50 }).catch((error) =>
    console.log(`${timers}: ${/timed out/.exec(error.message)}`),
  );
}
