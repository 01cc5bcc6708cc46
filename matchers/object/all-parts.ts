import { derivedStep, entryStep, type Step } from '../../src/description/findings/path';
import { refusal } from '../../src/shared/refusal';
import { addedFields } from '../../src/value/added-fields';
import { type Child, childrenOf } from '../../src/value/children';
import type { Sequence } from '../../src/value/contents';
import { contentsOf, handlersOf } from '../../src/value/handlers';
import { MAX_ITEMS, tooManyItems } from '../../src/value/items';
import { conversionsOf, mayHideState, readMember } from '../../src/value/members';
import { followsProtocol } from '../../src/value/probe';
import { caught, isKey, isObjectLike, isThrown, read } from '../../src/value/read';
import { isStream } from '../../src/value/streams';
import { brandOf, isKeyed, typeOf } from '../../src/value/type-of';
import { isBytes } from './hiding-places';

/** A value at any depth inside another. */
export interface DeepPart {
  readonly value: unknown;
  readonly parent: DeepPart | undefined;
  readonly step: Step | undefined;
  /** The types of the new instances that getters made on the way to this part. */
  readonly madeTypes: readonly unknown[];
}

/** A value that is deeper than this is taken to be endless. Equality stops at 100,000 levels. */
const MAX_LEVELS = 250_000;

/** Gives a value and all its parts, depth first. An object that was met before is left out. It uses no recursion. */
export function* allParts(whole: unknown): Generator<DeepPart, void> {
  const seen = new Set<object>();
  const stack: Iterator<DeepPart, void>[] = [
    [{ value: whole, parent: undefined, step: undefined, madeTypes: [] }].values(),
  ];
  while (stack.length > 0) {
    const { done, value: part } = stack[stack.length - 1].next();
    if (done) stack.pop();
    else if (!isObjectLike(part.value) || isThrown(part.value)) yield part;
    else if (!seen.has(part.value)) {
      seen.add(part.value);
      yield part;
      if (stack.push(partsIn(part, part.value)) > MAX_LEVELS) {
        throw refusal('containsAnywhere() found over 250,000 levels. Pass a part of the value.', RangeError);
      }
    }
  }
}

/** The steps from the whole value to a part. */
export function stepsTo(part: DeepPart): Step[] {
  const steps: Step[] = [];
  for (let at: DeepPart | undefined = part; at; at = at.parent) {
    if (at.step !== undefined) steps.push(at.step);
  }
  return steps.reverse();
}

/** The parts one level inside an object. If the object cannot be read, the last part is a `Thrown`. */
function* partsIn(parent: DeepPart, holder: object): Generator<DeepPart, void> {
  const { madeTypes } = parent;
  try {
    // The fields of a stream are its own bookkeeping.
    if (isStream(holder)) return;
    const hidesState = mayHideState(holder);
    for (const [key, value] of isBytes(holder) ? differentBytesIn(holder) : childrenOf(holder)) {
      if (hidesState && typeof key === 'number' && key > MAX_ITEMS) throw tooManyItems();
      // The number inside a Date is not a part that a user would mean.
      if (key === undefined && brandOf(holder) === 'Date') continue;
      const step = stepTo(holder, key);
      if (hidesState && typeOf(holder).getters.includes(key as PropertyKey)) {
        yield* memberPart(parent, key as PropertyKey, step, value);
      } else yield { value, parent, step, madeTypes };
    }
    const conversions = hidesState && handlersOf(holder).length === 0 ? conversionsOf(holder) : [];
    for (const name of new Set([...conversions, ...(hasOwnJson(parent, holder) ? ['toJSON'] : [])])) {
      const value = readMember(holder, name);
      // The text that a library makes of a date or a decimal holds nothing new.
      if (!isObjectLike(value) && handlersOf(holder).length > 0) continue;
      yield* memberPart(parent, name, name === 'toJSON' ? TO_JSON : derivedStep(name), value);
    }
  } catch (error) {
    yield { value: caught(error), parent, step: undefined, madeTypes };
  }
}

const TO_JSON = /* @__PURE__ */ derivedStep('toJSON');

/** Whether an object says for itself what JSON it makes. As in `JSON.stringify`, the result of `toJSON` is not asked again. */
function hasOwnJson({ step }: DeepPart, holder: object): boolean {
  return (
    step !== TO_JSON &&
    /^(Object|Instance|Error|Array|Map|Set)$/.test(brandOf(holder) ?? '') &&
    followsProtocol(holder, 'toJSON')
  );
}

/** The first of each value among some bytes, and then any added fields. Judging every byte would take seconds. */
function* differentBytesIn(bytes: object): Generator<Child, void> {
  const { items } = contentsOf(bytes) as Sequence;
  const seen = new Set<unknown>();
  for (let index = 0; index < items.length && seen.size < 256; index++) {
    if (seen.has(items[index])) continue;
    seen.add(items[index]);
    yield [index, items[index]];
  }
  for (const key of addedFields(bytes)) yield [key, read(bytes, key)];
}

/** What a getter or a conversion gave. A getter such as `negated` makes new instances without end, so each type is followed once. */
function memberPart(parent: DeepPart, key: PropertyKey, step: Step | undefined, value: unknown): DeepPart[] {
  const { madeTypes } = parent;
  if (isThrown(value)) return [];
  const isNew = brandOf(value) === 'Instance' && readMember(parent.value as object, key) !== value;
  if (!isNew) return [{ value, parent, step, madeTypes }];
  const { id } = typeOf(value as object);
  return madeTypes.includes(id) ? [] : [{ value, parent, step, madeTypes: [...madeTypes, id] }];
}

function stepTo(holder: object, key: unknown): Step | undefined {
  const brand = brandOf(holder);
  if (brand === 'Object' || brand === 'Array') return key as PropertyKey;
  if (brand !== 'URLSearchParams' && brand !== 'FormData' && isKeyed(holder)) {
    return key === undefined ? derivedStep('key') : entryStep(key);
  }
  if (isKey(key)) return key;
  return brand === 'Set' ? derivedStep('item') : undefined;
}
