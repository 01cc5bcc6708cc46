/** What every failure message must keep to. */
export function expectWellFormed(message, limit = 4000) {
  expect(message).toMatch(/^\nExpected: \S[^]*\n {5}but: \S/);
  expect(message.match(/^ {5}but: /gm)).toHaveLength(1);
  expect(message.length).toBeLessThanOrEqual(limit);
  expect(message).not.toMatch(/(?<!"[^"]*)\[object Object\]|Symbol\(missing\)|(?!\n)[\p{Cc}\p{Cs}\p{Cf}]/u);
}
