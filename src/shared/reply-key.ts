/** The key under which the result of `readResponse` keeps a reply. It is registered, so that both builds and the core know it. */
export const REPLY = Symbol.for('hamcrest-ts.http.reply');
