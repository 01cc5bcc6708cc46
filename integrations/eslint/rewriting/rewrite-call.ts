import type { SourceCode } from 'eslint';
import type * as ES from 'estree';
import { definitionOf } from '../names';
import { keyOf } from '../syntax';
import { rewriteAssertCall } from './assert-call';
import { argumentsOf, chainAfter, type Replacement, replacementOf } from './assertion';
import { fromChaiChain, isChaiChain } from './chai-chain';
import { fromJestChain } from './jest-chain';
import { leave } from './leave';
import { isResultUnused } from './results';
import { runnersOf } from './runners';
import { assertPathOf, isExpect, isFromChai, type TestFile } from './sources';
import { Writer } from './writer';

/** Whether a call starts an assertion of another library, whether or not it can be rewritten. */
export function startsAssertion(code: SourceCode, { callee }: ES.CallExpression): boolean {
  return isExpect(code, callee) || !!assertPathOf(code, callee) || whyUnsupported(code, callee) !== undefined;
}

/**
 * The code that replaces the assertion which starts with this call, and the exports that it uses. It throws `LeftAlone` if
 * there is none that is safe in every runner that the file may be for.
 */
export function rewriteForAllRunners(
  file: TestFile,
  start: ES.CallExpression,
  localName: (name: string) => string,
): Replacement & Pick<Writer, 'used'> {
  const [first, ...others] = runnersOf(file.code, start.callee, file.runners).map((runner) => {
    const write = new Writer(file, runner, localName);
    const replacement = rewriteCall(write, start);
    return { ...replacement, used: write.usedIn(replacement.text) };
  });
  if (others.some(({ text }) => text !== first.text)) {
    leave('package.json names runners in which it means different things: set the option runner');
  }
  return first;
}

function rewriteCall(write: Writer, start: ES.CallExpression): Replacement {
  const { code } = write;
  const assertPath = assertPathOf(code, start.callee);
  if (assertPath) return rewriteAssertCall(write, start, assertPath);
  const why = whyUnsupported(code, start.callee);
  if (why) leave(why);
  if (write.runner === 'jasmine') leave("it may be Jasmine's expect, whose matchers mean other things");
  if (write.runner === 'other') {
    leave('package.json names another library with an expect: set the option runner');
  }

  const [actual, ...reasons] = argumentsOf(start);
  const { links, end } = chainAfter(start);
  if (!actual || links.length === 0) leave('it is not a whole assertion');
  const isChai = isFromChai(code, start.callee) || isChaiChain(links);
  const { messages, ...parts } = isChai
    ? { ...fromChaiChain(write, actual, links), isAsync: false }
    : { ...fromJestChain(write, actual, links), messages: [] };
  if ((isChai || write.isVitest) && !parts.isAsync && !isResultUnused(code, end)) {
    leave('its result may be used');
  }
  if (reasons.length + messages.length > 1) leave('it has several messages');
  return replacementOf(write, { node: end, actual, reason: reasons.at(0) ?? messages.at(0), ...parts });
}

const ONLY_EXPECT = "only Chai's expect style is rewritten";

function whyUnsupported(code: SourceCode, callee: ES.Node): string | undefined {
  const text = code.getText(callee);
  if (isFromChai(code, callee) && /(^|\.)(assert|should)\b/.test(text)) return ONLY_EXPECT;
  if (/^\w+\.assert\.\w+$/.test(text)) {
    const holder = ((callee as ES.MemberExpression).object as ES.MemberExpression).object;
    if (text.startsWith('chai.')) return ONLY_EXPECT;
    if (definitionOf(code, holder)?.type === 'Parameter') return "it counts toward the test's plan";
  }
  const isVariant =
    callee.type === 'MemberExpression' && /^(soft|poll|element|fail)$/.test(keyOf(callee) ?? '');
  return isVariant && isExpect(code, callee.object) ? `${text} belongs to its library` : undefined;
}
