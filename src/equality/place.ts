/** In a path, `*` stands for any one step. */
export const ANY_STEP = Symbol('*');
/** In a path, `**` stands for any number of steps. */
export const ANY_STEPS = Symbol('**');

/** A path that an option names, or the part of it that still lies ahead. */
export interface OptionPath {
  readonly option: 'ignoring' | 'anyOrder';
  readonly steps: readonly (string | typeof ANY_STEP | typeof ANY_STEPS)[];
}

/**
 * A position in a value, described by the paths that still lie ahead of it. Positions with the same paths ahead share
 * one Place. So there are few places, and a comparison still notices when it has gone round a cycle.
 */
export class Place {
  readonly isIgnored: boolean;
  readonly isAnyOrder: boolean;
  /** The keys with which objects at this place are cached. See `keyAt`. */
  readonly cacheKeys = new WeakMap<object, object>();
  readonly #nextNames: ReadonlySet<unknown>;
  readonly #nextPlaces = new Map<unknown, Place | undefined>();

  private constructor(
    private readonly paths: readonly OptionPath[],
    private readonly allPlaces: Map<string, Place>,
  ) {
    const endsHere = (option: string): boolean =>
      paths.some((path) => path.option === option && path.steps.length === 0);
    this.isIgnored = endsHere('ignoring');
    this.isAnyOrder = endsHere('anyOrder');
    this.#nextNames = new Set(paths.map(({ steps }) => steps[0]));
  }

  /** The place with these paths ahead of it. Without paths there is no place. */
  static of(ahead: readonly OptionPath[], allPlaces = new Map<string, Place>()): Place | undefined {
    const paths = new Map(ahead.flatMap(withSkippedWildcards).map((path) => [idOf(path), path]));
    if (paths.size === 0) return undefined;
    const id = [...paths.keys()].sort().join();
    if (!allPlaces.has(id)) allPlaces.set(id, new Place([...paths.values()], allPlaces));
    return allPlaces.get(id);
  }

  /** Where a key or an index leads. Any other step, such as to a member of a Set, answers only to `*`. */
  next(step?: unknown): Place | undefined {
    const name = typeof step === 'number' ? String(step) : step;
    const key = typeof name === 'string' && this.#nextNames.has(name) ? name : ANY_STEP;
    const known = this.#nextPlaces.get(key);
    if (known || this.#nextPlaces.has(key)) return known;
    const ahead = this.paths.flatMap((path) => {
      const [first, ...steps] = path.steps;
      if (first === ANY_STEPS) return [path];
      return first === key || first === ANY_STEP ? [{ ...path, steps }] : [];
    });
    const place = Place.of(ahead, this.allPlaces);
    this.#nextPlaces.set(key, place);
    return place;
  }

  /** The place of a `[key, value]` pair whose key and value are both at this place. */
  asEntry(): Place | undefined {
    const paths = this.paths.map((path): OptionPath => ({ ...path, steps: [ANY_STEP, ...path.steps] }));
    return Place.of(paths, this.allPlaces);
  }
}

/** The key under which a result for an object is cached. At another place, the same object may compare differently. */
export function keyAt(value: object, place: Place | undefined): object {
  if (!place) return value;
  let key = place.cacheKeys.get(value);
  if (!key) place.cacheKeys.set(value, (key = {}));
  return key;
}

/** A path, and the same path without each leading `**`, which may stand for no step at all. */
function withSkippedWildcards(path: OptionPath): OptionPath[] {
  if (path.steps[0] !== ANY_STEPS) return [path];
  return [path, ...withSkippedWildcards({ ...path, steps: path.steps.slice(1) })];
}

function idOf({ option, steps }: OptionPath): string {
  return JSON.stringify([
    option,
    ...steps.map((step) => (typeof step === 'symbol' ? [step.description] : step)),
  ]);
}
