import { createServer, type Server } from 'node:http';
import { json } from 'node:stream/consumers';

/** Keeps rosters. `POST /teams` creates one, and `POST /trades` moves a player. */
export function createLeagueServer(): Server {
  const rosters = new Map<string, string[]>();

  function handle(
    path: string | undefined,
    { team, players, player }: { team: string; players: string[]; player: string },
  ): [number, object] {
    if (path === '/teams') return [201, Object.fromEntries(rosters.set(team, players))];
    if (!rosters.has(team)) return [404, { error: `No such team: ${team}` }];
    for (const [name, roster] of rosters) {
      rosters.set(name, name === team ? [...roster, player] : roster.filter((other) => other !== player));
    }
    return [200, Object.fromEntries(rosters)];
  }

  return createServer(async (request, response) => {
    const [status, body] = handle(request.url, (await json(request)) as Parameters<typeof handle>[1]);
    response.writeHead(status, { connection: 'close' }).end(JSON.stringify(body));
  });
}

/** A client that answers with a `result` or a `fault` event. */
export class LeagueClient extends EventTarget {
  private readonly origin: string;

  constructor(origin: string) {
    super();
    this.origin = origin;
  }

  send(path: string, body: object): void {
    fetch(this.origin + path, { method: 'POST', body: JSON.stringify(body) })
      .then(
        async (response) =>
          new CustomEvent(response.ok ? 'result' : 'fault', { detail: await response.json() }),
      )
      .catch((error: unknown) => new CustomEvent('fault', { detail: error }))
      .then((event) => this.dispatchEvent(event));
  }
}
