const RULES = {
  'has both parts': (message) => /^\nExpected: \S[^]*\n {5}but: \S/.test(message),
  'has one "but:"': (message) => message.match(/^ {5}but: /gm)?.length === 1,
  'keeps to the limit': (message, limit) => message.length <= limit,
  'is clean': (message) =>
    !/(?<!"[^"]*)\[object Object\]|Symbol\(missing\)|(?!\n)[\p{Cc}\p{Cs}\p{Cf}]/u.test(message),
};

/** The rules that a failure message breaks. A test collects these and calls `expect` once, since each call captures three stacks. */
export const brokenRules = (message, limit = 4000) =>
  Object.keys(RULES).filter((rule) => !RULES[rule](message, limit));

export function expectWellFormed(message, limit = 4000) {
  const broken = brokenRules(message, limit);
  expect(broken.length > 0 ? { broken, message } : 'well formed').toBe('well formed');
}
