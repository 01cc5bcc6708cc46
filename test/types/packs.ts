import * as h from 'hamcrest-ts';
import { assertThat } from 'hamcrest-ts';
import * as dom from 'hamcrest-ts/dom';
import * as file from 'hamcrest-ts/file';
import * as http from 'hamcrest-ts/http';

export async function packs(response: Response, input: HTMLInputElement) {
  assertThat(document.querySelector('a'), h.not(dom.isInDocument()));
  assertThat(document.querySelectorAll('li'), h.everyItem(h.allOf(dom.isVisible(), dom.hasText(h.startsWith('a')))));
  assertThat(document, dom.hasDescendant('li', h.allOf(dom.hasClass('a'), dom.hasStyle({ opacity: 1 }))));
  assertThat(input, h.allOf(dom.hasFormValue(h.greaterThan(1)), dom.hasRole(h.anyOf('a', 'b')), dom.containsElement(input)));
  assertThat(response, h.allOf(http.hasStatus(h.between(200, 299)), http.hasHeader('a', /b/)));
  assertThat(await http.readResponse(Promise.resolve(response)), http.hasJsonBody({ id: h.isNumber() }));
  assertThat(new URL('file:///a'), h.anyOf(file.hasFileSize(h.greaterThan(1)), file.hasDirectoryEntries(h.hasItem('a'))));
  assertThat('a', h.anyOf(file.hasFileBytes(h.hasSize(1)), file.hasFileText(/a/, { anyLineEnds: true })));
  assertThat({ statusCode: 200, body: '' }, http.hasCookie('a', h.anything(), { sameSite: 'Lax', maxAge: h.greaterThan(0) }));
  assertThat((await http.readResponse({} as { statusCode?: number; body?: string })).header('a'), h.is('b'));
  assertThat('a', h.anyOf(file.hasFileTree({ a: /b/ }), file.hasSameContentAs(new URL('file:///a')), file.isSymbolicLink()));
  // @ts-expect-error
  http.hasCookie('a', 'b', { httponly: true });
  // @ts-expect-error
  assertThat('a', dom.isVisible());
  // @ts-expect-error
  dom.hasText(1);
  // @ts-expect-error
  assertThat(Promise.resolve(response), http.hasStatus(200));
  // @ts-expect-error
  assertThat(input, file.isFile());
}
