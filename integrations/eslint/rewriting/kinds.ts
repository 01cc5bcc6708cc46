import type { SourceCode } from 'eslint';
import type * as ES from 'estree';
import { definitionOf, variableOf } from '../names';
import { annotationOf, isFunction, keyOf, parentOf } from '../syntax';
import { primitiveOf, writtenOut } from './literals';
import { type Kind, kindFromTypes } from './type-information';

/** The kinds of what well-known calls return, by the text of what is called. */
const CALLS: readonly [RegExp, Kind][] = [
  [
    /^(String|JSON\.stringify)$|\.(join|toString|trim\w*|to(Lower|Upper)Case|toFixed|toISOString|replace(All)?|substring|pad\w+)$/,
    'string',
  ],
  [
    /^(Number|BigInt|parse(Int|Float)|Math\.\w+|(Date|performance)\.now)$|\.(getTime|(lastI|i)ndexOf|findIndex)$/,
    'number',
  ],
  [
    /^(Object\.(keys|values|entries|getOwnPropertyNames)|Array\.(from|of))$|\.(split|map|flatMap|filter|sort|toSorted)$/,
    'array',
  ],
  [/^(Promise\.\w+|fetch)$|\.(then|catch|finally)$/, 'promise'],
  [/^Object\.create$/, 'instance'],
  [/\.bind$|^(jest|vi|mock)\.fn$/, 'function'],
];

const MEMBERS: readonly [RegExp, Kind][] = [
  [/\.(length|size)$/, 'number'],
  [/\.(textContent|innerHTML|outerHTML|innerText)$|(^e|[eE]rr|[eE]rror)[!?]?\.(message|stack)$/, 'string'],
  [/\.mock\.calls$/, 'array'],
];

const CLASSES: readonly [RegExp, Kind][] = [
  [/^Array$/, 'array'],
  [/^Set$/, 'set'],
  [/^Map$/, 'map'],
  [/^Promise$/, 'promise'],
  [/./, 'instance'],
];

const ANNOTATIONS: readonly [RegExp, Kind][] = [
  [/^string$/, 'string'],
  [/^(number|bigint)$/, 'number'],
  [/^(readonly )?[\w.]+\[]$|^(Readonly)?Array<[^|]*>$/, 'array'],
  [/^(Readonly)?Set<[^|]*>$/, 'set'],
  [/^(Readonly)?Map<[^|]*>$/, 'map'],
  [/^Promise</, 'promise'],
];

const MAX_STEPS = 10;

/** What the code or the types show a value to be, or `undefined` if they do not. */
export function kindOf(code: SourceCode, node: ES.Node): Kind | undefined {
  return kindFromTypes(code, node) ?? kindFromSyntax(code, node, 0);
}

function kindFromSyntax(code: SourceCode, node: ES.Node, steps: number): Kind | undefined {
  if (steps > MAX_STEPS) return undefined;
  const follow = (next: ES.Node): Kind | undefined => kindFromSyntax(code, next, steps + 1);
  const type = typeof primitiveOf(node)?.value;
  if (type === 'string') return 'string';
  if (type === 'number' || type === 'bigint') return 'number';
  if (isFunction(node)) return node.async ? 'async function' : 'function';
  switch (node.type) {
    case 'ArrayExpression':
      return 'array';
    case 'ObjectExpression':
      return node.properties.some((part) => part.type === 'Property' && keyOf(part) === 'then')
        ? 'promise'
        : 'object';
    case 'NewExpression':
      return lookUp(CLASSES, code.getText(node.callee));
    case 'MemberExpression':
      return lookUp(MEMBERS, code.getText(node));
    case 'BinaryExpression':
      if (node.operator !== '+') return /^([-*/%]|\*\*)$/.test(node.operator) ? 'number' : undefined;
      return sumKind(follow(node.left), follow(node.right));
    case 'ConditionalExpression':
      return sharedKind([node.consequent, node.alternate].map(follow));
    case 'CallExpression':
      if (follow(node.callee) === 'async function') return 'promise';
      if (/^Object\.(assign|freeze)$/.test(code.getText(node.callee))) {
        return node.arguments[0] && follow(node.arguments[0]);
      }
      return lookUp(CALLS, code.getText(node.callee)) ?? sharedKind(resultsOf(code, node.callee).map(follow));
    case 'AwaitExpression':
      return /\.text\(\)$/.test(code.getText(node)) ? 'string' : undefined;
    case 'Identifier':
      return kindOfName(code, node, follow);
    default:
      // This is `x as T`, `x!` or `x?.y`. A cast says nothing that is sure, so only what is inside counts.
      return /^(TS(As|NonNull|Satisfies)|Chain)Expression$/.test(node.type)
        ? follow((node as ES.ChainExpression).expression)
        : undefined;
  }
}

function sharedKind(kinds: readonly (Kind | undefined)[]): Kind | undefined {
  return kinds.every((kind) => kind === kinds[0]) ? kinds.at(0) : undefined;
}

/** What a function of this file returns, if it has only one result. */
function resultsOf(code: SourceCode, callee: ES.Node): ES.Node[] {
  const definition = definitionOf(code, callee);
  const declared = definition?.type === 'FunctionName' ? definition.node : writtenOut(code, callee);
  if (!isFunction(declared) || declared.generator) return [];
  if (declared.body.type !== 'BlockStatement') return [declared.body];
  const last = declared.body.body.at(-1);
  const isOnlyExit = declared.body.body
    .slice(0, -1)
    .every(({ type }) => /Declaration|ExpressionStatement/.test(type));
  return isOnlyExit && last?.type === 'ReturnStatement' && last.argument ? [last.argument] : [];
}

function sumKind(one: Kind | undefined, other: Kind | undefined): Kind | undefined {
  if (one === 'string' || other === 'string') return 'string';
  return one === 'number' && other === 'number' ? 'number' : undefined;
}

function kindOfName(
  code: SourceCode,
  node: ES.Identifier,
  follow: (node: ES.Node) => Kind | undefined,
): Kind | undefined {
  const definition = definitionOf(code, node);
  if (definition?.type === 'FunctionName') return follow(definition.node);
  if (definition?.type === 'ClassName') return 'function';
  const annotation = definition && annotationOf(definition.name);
  const declared = annotation && lookUp(ANNOTATIONS, code.getText(annotation));
  if (declared) return declared;
  const assigned = sharedKind(assignedValues(code, node).map(follow));
  if (assigned) return assigned;
  return /^promise\d*$|Promise$/.test(node.name) || isAwaited(code, node) ? 'promise' : undefined;
}

/** Every value that is assigned to a variable. There are none if it can also get a value in some other way. */
export function assignedValues(code: SourceCode, node: ES.Identifier): ES.Node[] {
  const variable = variableOf(code, node);
  if (variable?.defs.at(0)?.type !== 'Variable') return [];
  const values = variable.references
    .filter((reference) => reference.isWrite())
    .map(({ identifier }) => {
      const write = parentOf(identifier as ES.Node);
      if (write.type === 'VariableDeclarator') return write.init;
      return write.type === 'AssignmentExpression' && write.operator === '=' ? write.right : undefined;
    });
  return values.every((value) => !!value) ? values : [];
}

function isAwaited(code: SourceCode, node: ES.Identifier): boolean {
  return (variableOf(code, node)?.references ?? []).some(({ identifier }) => {
    const use = parentOf(identifier as ES.Node);
    if (use.type === 'MemberExpression') return /^(then|catch|finally)$/.test(keyOf(use) ?? '');
    // `.rejects` does not count, because it takes a function too.
    const next = use.type === 'CallExpression' ? parentOf(use) : use;
    return use.type === 'AwaitExpression' || (next.type === 'MemberExpression' && keyOf(next) === 'resolves');
  });
}

function lookUp(table: readonly [RegExp, Kind][], text: string): Kind | undefined {
  return table.find(([pattern]) => pattern.test(text))?.[1];
}
