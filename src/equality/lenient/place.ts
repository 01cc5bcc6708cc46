/** Stands for one step of a path, whichever it is. */
export const ANY_STEP = Symbol('*');
/** Stands for any number of steps. */
export const ANY_STEPS = Symbol('**');

/** What is left of a path that an option names. */
export interface PathRule {
  readonly option: 'ignoring' | 'anyOrder';
  readonly steps: readonly (string | typeof ANY_STEP | typeof ANY_STEPS)[];
}

/** Where a comparison is, as far as the paths of its options can tell. There are few, so cycles still end. */
export class Place {
  readonly isIgnored: boolean;
  readonly isAnyOrder: boolean;
  readonly #rules: readonly PathRule[];
  /** All the places of one matcher, by the rules that they have left. */
  readonly #all: Map<string, Place>;
  readonly #names: ReadonlySet<unknown>;
  readonly #next = new Map<unknown, Place | undefined>();
  readonly #tags = new WeakMap<object, object>();

  private constructor(rules: readonly PathRule[], all: Map<string, Place>) {
    const ends = (option: string): boolean =>
      rules.some((rule) => rule.option === option && rule.steps.length === 0);
    this.isIgnored = ends('ignoring');
    this.isAnyOrder = ends('anyOrder');
    this.#rules = rules;
    this.#all = all;
    this.#names = new Set(rules.map(({ steps }) => steps[0]));
  }

  /** The place with these rules ahead of it, or nothing if there are none. */
  static of(given: readonly PathRule[], all = new Map<string, Place>()): Place | undefined {
    const rules = new Map(given.flatMap(withSkips).map((rule) => [idOf(rule), rule]));
    if (rules.size === 0) return undefined;
    const id = [...rules.keys()].sort().join();
    if (!all.has(id)) all.set(id, new Place([...rules.values()], all));
    return all.get(id);
  }

  /** Where a key or an index leads. Any other step, such as to a member of a Set, has no name but `*`. */
  next(step?: unknown): Place | undefined {
    const name = typeof step === 'number' ? String(step) : step;
    const key = typeof name === 'string' && this.#names.has(name) ? name : ANY_STEP;
    const known = this.#next.get(key);
    if (known || this.#next.has(key)) return known;
    const left = this.#rules.flatMap((rule) => {
      const [first, ...steps] = rule.steps;
      if (first === ANY_STEPS) return [rule];
      return first === key || first === ANY_STEP ? [{ ...rule, steps }] : [];
    });
    const place = Place.of(left, this.#all);
    this.#next.set(key, place);
    return place;
  }

  /** The place of a pair of `[key, value]` that stands for the one step to this. */
  asEntry(): Place {
    return Place.of(
      this.#rules.map((rule) => ({ ...rule, steps: [ANY_STEP, ...rule.steps] })),
      this.#all,
    ) as Place;
  }

  /** Stands for an object at this place. At another, the same object may compare differently. */
  tag(value: object): object {
    let tag = this.#tags.get(value);
    if (!tag) this.#tags.set(value, (tag = {}));
    return tag;
  }
}

/** A `**` may stand for no step at all. */
function withSkips(rule: PathRule): PathRule[] {
  return rule.steps[0] === ANY_STEPS ? [rule, ...withSkips({ ...rule, steps: rule.steps.slice(1) })] : [rule];
}

function idOf({ option, steps }: PathRule): string {
  return JSON.stringify([
    option,
    ...steps.map((step) => (typeof step === 'symbol' ? [step.description] : step)),
  ]);
}
