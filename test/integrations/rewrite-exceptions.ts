// The cases in which a rewrite may change the result. docs/migration.md lists the same ones.
// `weakens` means that only the rewrite passes. `isShown` means that the rule saw the actual value.

const isFunction = (code) => /=>|^(fn|called)\(/.test(code);
const isString = (code) => code.startsWith("'");

export const EXCEPTIONS = {
  'the sign of a zero inside a value, or in a variable': ({ weakens, code, actual, areArgumentsHidden }) =>
    weakens &&
    (/toEqual|toMatchObject|ContainEqual|With/.test(code) ||
      (areArgumentsHidden && /eql|deep\./.test(code))) &&
    /-?0/.test(actual) &&
    (actual.startsWith('[') || areArgumentsHidden),
  "an equals method that the file does not show, under Chai's eql": ({
    weakens,
    code,
    actual,
    areArgumentsHidden,
  }) => weakens && areArgumentsHidden && /eql|deep\./.test(code) && actual.includes('new Row'),
  'a named field on an array, in toEqual': ({ weakens, code, actual }) =>
    weakens && /toEqual|toMatchObject|ContainEqual/.test(code) && actual.includes('total'),
  'a call that returns a function where a promise is expected': ({ weakens, code, actual, view }) =>
    weakens &&
    /re(solve|ject)/i.test(code) &&
    isFunction(actual) &&
    (view === 'only that there is a call' || !actual.includes('=>')),
  "a typed array or a hole, which Chai's include does not look into": ({ code, actual }) =>
    /\.include\(/.test(code) && /^Uint8Array|\[,]/.test(actual),

  'a promise that the code does not show': ({ weakens, actual, isShown }) =>
    !weakens && !isShown && /Promise|^async/.test(actual),
  'a Set, a Map or a bigint that the code does not show': ({ weakens, code, actual, isShown }) =>
    !weakens && !isShown && (/^new (Set|Map)/.test(actual) || /1n/.test(actual + code)),
  'a value of the wrong type, which the original converts or lets pass': ({ weakens, code, actual }) =>
    !weakens &&
    ((/Than|above|most|within|[cC]loseTo| [<>]=? /.test(code) && !/^-?[\d.]+$/.test(actual)) ||
      (/\.match\(/.test(code) && !isString(actual)) ||
      (/Contain|include|members/.test(code) &&
        !/^(\[|new Set)/.test(actual) &&
        !(isString(actual) && /(Contain|include)\('/.test(code))) ||
      (/empty|toMatchObject\(\{}/.test(code) && !/^[[{]/.test(actual)) ||
      (/toThrow/.test(code) && !isFunction(actual)) ||
      (/not\..*[pP]roperty/.test(code) && actual.startsWith('new Map'))),
  "a class, a hole or an added field, which Chai's eql ignores": ({ weakens, code, actual }) =>
    !weakens && /eql|deep\./.test(code) && /new Row|Object\.assign\((?!Object)|\[,]/.test(actual + code),
  "an error's own fields, which the runners ignore": ({ weakens, code, actual, isShown }) =>
    !weakens && !isShown && /Equal|toMatchObject/.test(code) && actual.includes('new Error'),
};
