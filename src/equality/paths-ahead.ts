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
 * The options' paths that still lie ahead of some part of a value. Parts with the same paths ahead share one instance.
 * So there are few instances, and a comparison still notices when it has gone round a cycle.
 */
export class PathsAhead {
  readonly isIgnored: boolean;
  readonly isAnyOrder: boolean;
  /** The keys with which objects with these paths ahead are cached. See `keyAt`. */
  readonly cacheKeys = new WeakMap<object, object>();
  readonly #nextNames: ReadonlySet<unknown>;
  readonly #afterStep = new Map<unknown, PathsAhead | undefined>();

  private constructor(
    private readonly paths: readonly OptionPath[],
    private readonly instances: Map<string, PathsAhead>,
  ) {
    const endsHere = (option: string): boolean =>
      paths.some((path) => path.option === option && path.steps.length === 0);
    this.isIgnored = endsHere('ignoring');
    this.isAnyOrder = endsHere('anyOrder');
    this.#nextNames = new Set(paths.map(({ steps }) => steps[0]));
  }

  /** The one instance for these paths. Without paths there is none. */
  static of(ahead: readonly OptionPath[], instances = new Map<string, PathsAhead>()): PathsAhead | undefined {
    const paths = new Map(ahead.flatMap(withSkippedWildcards).map((path) => [idOf(path), path]));
    if (paths.size === 0) return undefined;
    const id = [...paths.keys()].sort().join();
    if (!instances.has(id)) instances.set(id, new PathsAhead([...paths.values()], instances));
    return instances.get(id);
  }

  /** The paths that are left after a key or an index. Any other step, such as to an item of a Set, answers only to `*`. */
  next(step?: unknown): PathsAhead | undefined {
    const name = typeof step === 'number' ? String(step) : step;
    const key = typeof name === 'string' && this.#nextNames.has(name) ? name : ANY_STEP;
    const known = this.#afterStep.get(key);
    if (known || this.#afterStep.has(key)) return known;
    const ahead = this.paths.flatMap((path) => {
      const [first, ...steps] = path.steps;
      if (first === ANY_STEPS) return [path];
      return first === key || first === ANY_STEP ? [{ ...path, steps }] : [];
    });
    const pathsAhead = PathsAhead.of(ahead, this.instances);
    this.#afterStep.set(key, pathsAhead);
    return pathsAhead;
  }

  /** The paths ahead of a `[key, value]` pair, if its key and its value both have these paths ahead. */
  asEntry(): PathsAhead | undefined {
    const paths = this.paths.map((path): OptionPath => ({ ...path, steps: [ANY_STEP, ...path.steps] }));
    return PathsAhead.of(paths, this.instances);
  }
}

/** The key under which a result for an object is cached. With other paths ahead, the same object may compare differently. */
export function keyAt(value: object, pathsAhead: PathsAhead | undefined): object {
  if (!pathsAhead) return value;
  let key = pathsAhead.cacheKeys.get(value);
  if (!key) pathsAhead.cacheKeys.set(value, (key = {}));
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
