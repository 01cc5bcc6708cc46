import jsTokens from 'js-tokens';
import { chainFrom, constructorOf, nativeName, sourceOf } from './classes';
import { getPrototypeOf } from './read';

/**
 * How a class keeps private members.
 * - `guarded`: `#private` members, as written or as compiled, or an engine's internal slots. Reading one on a copy throws.
 * - `weakMap`: a WeakMap that is keyed by `this`. Reading it on a copy gives `undefined`.
 */
export type PrivateMembers = 'guarded' | 'weakMap' | 'none';

/** The built-in classes that keep nothing but properties. A host's errors, such as `MediaError`, are not among them. */
const CLASSES_WITHOUT_SLOTS = /^(Object|(Aggregate|Eval|Range|Reference|Suppressed|Syntax|Type|URI)?Error)$/;

const byPrototype = new WeakMap<object, PrivateMembers>();

/** The prototypes of an instance, without those of `Object` and the standard errors. */
export function ownPrototypesOf(instance: object): object[] {
  return chainFrom(getPrototypeOf(instance) as object | null).filter(
    (prototype) => !CLASSES_WITHOUT_SLOTS.test(nativeName(constructorOf(prototype)) ?? ''),
  );
}

export function privateMembersOf(instance: object): PrivateMembers {
  const prototype = getPrototypeOf(instance) as object | null;
  if (!prototype) return 'none';
  let members = byPrototype.get(prototype);
  if (!members) {
    const all = ownPrototypesOf(instance).map((link) => declaredBy(constructorOf(link)));
    members = (['guarded', 'weakMap'] as const).find((kind) => all.includes(kind)) ?? 'none';
    byPrototype.set(prototype, members);
  }
  return members;
}

/** JavaScript cannot list private members, so this is the one place where a class's source code is read. */
function declaredBy(type: unknown): PrivateMembers {
  if (nativeName(type)) return 'guarded';
  const tokens = Array.from(jsTokens(sourceOf(type))).filter(
    (token) => !/Comment|WhiteSpace|LineTerminator/.test(token.type),
  );
  if (tokens.some((token) => token.type === 'PrivateIdentifier')) return 'guarded';
  // Compilers turn a private member into calls such as `__privateAdd(this, …)` or `_balance.set(this, …)`.
  const calledWithThis = tokens
    .filter((token, index) => {
      const following = tokens.slice(index + 1, index + 4).map(({ value }) => value);
      return token.type === 'IdentifierName' && following.join('') === '(this,';
    })
    .map(({ value }) => value);
  if (calledWithThis.some((name) => /private/i.test(name))) return 'guarded';
  return calledWithThis.includes('set') ? 'weakMap' : 'none';
}
