// Run with `enableGlobally`, so that the timers are fake before anything is imported.
const h = require('hamcrest-ts');

test('waits under timers that were always fake', async () => {
  let calls = 0;
  expect(await h.eventually(() => ++calls, h.is(3))).toBe(3);
  await expect(h.assertEvent(new EventTarget(), 'a', { timeout: 10 })).rejects.toThrow('none came');
  expect(jest.getTimerCount()).toBe(0);
});
