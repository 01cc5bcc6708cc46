import type * as ES from 'estree';
import type { Link } from './assertion';
import { CHAI_WORDS, type ChaiWord, thrownArguments } from './chai-table';
import { expectedPart, requireSameClasses } from './chai-values';
import { leave, NO_SURE_MATCHER, WEAKER_NEGATION } from './leave';
import { isText, primitiveOf } from './literals';
import { all, type Subject, subjectOf, UNKNOWN_SUBJECT } from './matchers';
import { pluginChanging } from './plugins';
import type { Writer } from './writer';

/** Words that only make a chain read well. */
const FILLER = /^(to|be|been|is|that|which|and|has|have|with|at|of|same|but|does|still|also|a|an)$/;

/** Words that set a flag if they are not called, and that flag. */
const FLAGS = new Map([
  ...['not', 'deep', 'nested', 'own', 'ordered', 'any', 'all'].map((word) => [word, word] as const),
  ...['include', 'includes', 'contain', 'contains'].map((word) => [word, 'include'] as const),
  ...['length', 'lengthOf'].map((word) => [word, 'length'] as const),
]);

export function isChaiChain(links: readonly Link[]): boolean {
  const first = links.find(({ name }) => name !== 'not')?.name ?? '';
  return (
    !/^(to[A-Z]|re(solves|jects)$)/.test(first) &&
    (FILLER.test(first) || FLAGS.has(first) || !!wordFor(first) || first === 'property')
  );
}

interface Reading {
  readonly write: Writer;
  readonly flags: Set<string>;
  readonly messages: ES.Node[];
}

/** Reads the words after Chai's `expect(actual)`. Any of its assertions may have a message as its last argument. */
export function fromChaiChain(
  write: Writer,
  actual: ES.Node,
  links: readonly Link[],
): { matcher: string; messages: ES.Node[]; subject?: string } {
  const reading: Reading = { write, flags: new Set(), messages: [] };
  const throwsAt = links.findIndex(({ name, args }) => args && wordFor(name)?.names.startsWith('throw'));
  const upToThrow = links.slice(0, throwsAt);
  if (
    throwsAt >= 0 &&
    throwsAt < links.length - 1 &&
    upToThrow.every(({ name, args }) => !args && FILLER.test(name))
  ) {
    // The rest of the chain is about the error.
    const args = withoutMessage(reading, links[throwsAt].args ?? [], [0, 2]);
    const subject = write.call(
      'assertThrows',
      actual,
      ...thrownArguments(write, args, subjectOf(write, actual)),
    );
    const onError = matchersOf(reading, links.slice(throwsAt + 1), UNKNOWN_SUBJECT);
    if (onError.length === 0) leave('its last words assert nothing');
    return { subject, matcher: all(write, onError), messages: reading.messages };
  }
  const matchers = matchersOf(reading, links, subjectOf(write, actual));
  if (matchers.length === 0) leave('it asserts nothing');
  return { matcher: all(write, matchers), messages: reading.messages };
}

function matchersOf(reading: Reading, links: readonly Link[], firstSubject: Subject): string[] {
  const { write, flags } = reading;
  const matchers: string[] = [];
  let subject = firstSubject;
  for (const [index, { name, args }] of links.entries()) {
    const rest = links.slice(index + 1);
    const flag = FLAGS.get(name);
    if (flag) flags.add(flag);
    if (name === 'all') flags.delete('any');
    const plugin = /^(string|number|array|set|map|object)$/.test(subject.kind ?? '')
      ? undefined
      : pluginChanging(write.file.plugins, name);
    if (plugin) leave(`${plugin} gives .${name} another meaning for some values`);
    if (!args && (flag || FILLER.test(name))) continue;
    if (name === 'property' && args) return [...matchers, property(reading, args, rest, subject)];
    const word = wordFor(name);
    if (!args && (word?.arity || name === 'property')) leave(`.${name} is not called, so it asserts nothing`);
    if (!word) leave(`.${name} is not a word of Chai that has a matcher here`);
    if (args && !word.arity) {
      leave(`.${name} is not a word of Chai that can be called, so it must be a plugin's`);
    }
    if (word.names.startsWith('throw') && rest.length > 0) leave('the chain goes on with the error');
    const given = word.arity && args ? withoutMessage(reading, args, word.arity) : [];
    if (flags.has('not') && word.opposite) matchers.push(write.call(word.opposite));
    else matchers.push(negatedIfNeeded(reading, word.matcher(write, given, { flags, subject })));
    // After `.an('array')`, the rest of the chain is known to be about an array.
    const type = /^an?$/.test(name) && !flags.has('not') && primitiveOf(given[0])?.value;
    if (type === 'array' || type === 'string' || type === 'number') subject = { ...subject, kind: type };
  }
  return matchers;
}

/** The rest of the chain is about the value of the property. */
function property(
  reading: Reading,
  args: readonly ES.Node[],
  rest: readonly Link[],
  subject: Subject,
): string {
  const { write, flags } = reading;
  const [key, ...value] = withoutMessage(reading, args, [1, 2]);
  const isNegated = flags.has('not');
  if (flags.has('own')) leave('.own.property has no matcher here');
  if (
    flags.has('nested') &&
    !/^[\w$]+(\.[\w$]+|\[\d+])*$/.test(isText(key) ? String(primitiveOf(key)?.value) : '')
  ) {
    leave(NO_SURE_MATCHER);
  }
  if (isNegated && (rest.length > 0 || flags.has('nested') || (flags.has('deep') && value.length > 0))) {
    leave(WEAKER_NEGATION);
  }
  if (flags.has('deep') && value.length > 0) {
    requireSameClasses(write, { ...subject, kind: undefined }, value[0]);
  }
  const factory = flags.has('nested') ? 'hasPropertyAtPath' : 'hasProperty';
  const onValue = [
    ...value.map((y) => expectedPart(write, y, flags)),
    ...matchersOf(reading, rest, UNKNOWN_SUBJECT),
  ];
  const matcher = write.call(factory, key, ...(onValue.length > 0 ? [all(write, onValue)] : []));
  return isNegated ? write.call('not', matcher) : matcher;
}

function negatedIfNeeded({ write, flags }: Reading, matcher: string): string {
  return flags.has('not') ? write.call('not', matcher) : matcher;
}

function withoutMessage(
  { messages }: Reading,
  args: readonly ES.Node[],
  [least, most]: readonly [number, number],
): readonly ES.Node[] {
  if (args.length < least || args.length > most + 1) leave('it has the wrong number of arguments');
  if (args.length > most) messages.push(args[most]);
  return args.slice(0, most);
}

function wordFor(name: string): ChaiWord | undefined {
  return CHAI_WORDS.find(({ names }) => names.split(' ').includes(name));
}
