import vm from 'node:vm';
import * as http from '../../packs/http';

test.each([{ setTimeout, clearTimeout }, {}])(
  'eventually works in a bare vm context with the globals %o',
  async (globals) => {
    const { outputFiles } = requireNatively('esbuild').buildSync({
      entryPoints: ['index.ts'],
      bundle: true,
      globalName: 'h',
      write: false,
    });
    const context = vm.createContext({ ...globals });
    const h = vm.runInContext(`${outputFiles[0].text}; h`, context);
    let polls = 0;
    await expect(h.eventually(() => ++polls, h.is(3), { interval: 1 })).resolves.toBe(3);
    await expect(h.eventually(() => 0, h.is(1), { timeout: 5 })).rejects.toMatchObject({
      message: expect.stringContaining('timed out'),
    });
  },
);

test('readResponse needs no AbortSignal.timeout, which the jsdom of Jest 29 lacks', async () => {
  const { timeout } = AbortSignal;
  AbortSignal.timeout = undefined;
  try {
    expect((await http.readResponse(new Response('hello'))).text()).toBe('hello');
  } finally {
    AbortSignal.timeout = timeout;
  }
});
