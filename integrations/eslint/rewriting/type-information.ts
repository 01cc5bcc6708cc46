import type { SourceCode } from 'eslint';
import type * as ES from 'estree';
import type ts from 'typescript';

/** What a value is. An `object` is a plain one, and a `number` may be a bigint. */
export type Kind =
  | 'string'
  | 'number'
  | 'array'
  | 'set'
  | 'map'
  | 'object'
  | 'instance'
  | 'function'
  | 'async function'
  | 'promise';

/** What typescript-eslint's parser offers if it is configured with a project. */
interface Services {
  program?: ts.Program | null;
  getTypeAtLocation?(node: ES.Node): ts.Type;
}

/** The kind that every member of the node's type has, apart from `null` and `undefined`. */
export function kindFromTypes(code: SourceCode, node: ES.Node): Kind | undefined {
  const services = code.parserServices as Services | undefined;
  if (!services?.program || !services.getTypeAtLocation) return undefined;
  const checker = services.program.getTypeChecker();
  const type = checker.getNonNullableType(services.getTypeAtLocation(node));
  const kinds = new Set((type.isUnion() ? type.types : [type]).map((member) => kindOfType(checker, member)));
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

/** The value of a member of an enum, such as `Kind.A`. It is wrapped, as that of `primitiveOf` is. */
export function enumMemberOf(code: SourceCode, node: ES.Node): { value: unknown } | undefined {
  const services = code.parserServices as Services | undefined;
  if (node.type !== 'MemberExpression' || !services?.program || !services.getTypeAtLocation) return undefined;
  const [holder, member] = [node.object, node].map((part) => services.getTypeAtLocation?.(part));
  // The type of a property may be a member too. Only the enum itself has exports.
  const isMember = holder?.getSymbol()?.exports && member?.getSymbol() && member.isLiteral();
  return isMember ? { value: member.value } : undefined;
}

function kindOfType(checker: ts.TypeChecker, type: ts.Type): Kind | undefined {
  const name = type.getSymbol()?.name ?? checker.typeToString(checker.getBaseTypeOfLiteralType(type));
  if (name === 'string') return 'string';
  if (name === 'number' || name === 'bigint') return 'number';
  if (checker.isArrayType(type) || checker.isTupleType(type)) return 'array';
  if (/^(Readonly)?(Set|Map)$/.test(name)) return name.endsWith('Set') ? 'set' : 'map';
  if (type.getProperty('then')) return 'promise';
  const result = type.getCallSignatures().at(0)?.getReturnType();
  if (result) return result.getProperty('then') ? 'async function' : 'function';
  if (type.getConstructSignatures().length > 0) return 'function';
  // A primitive has no symbol, and a member of an enum is a literal.
  const symbol = type.getSymbol();
  if (!symbol || type.isLiteral() || type.getProperties().length === 0) return undefined;
  return symbol.valueDeclaration && !name.startsWith('__') ? 'instance' : 'object';
}
