// Made from the build by `npm run generate`. Only what the last lines export is public.
import { Matcher, ValueOrMatcher } from 'hamcrest-ts';
type HttpResponse = {
    status: unknown;
} | {
    statusCode: number;
} | {
    statusCode?: number | undefined;
    headers: object;
};
declare const clearsCookie: (name: string) => Matcher<HttpResponse>;
type ExpectedText = ValueOrMatcher<string> | RegExp;
declare const hasBody: (text: ExpectedText) => Matcher<HttpResponse>;
type ExpectedBytes = ValueOrMatcher<Uint8Array> | readonly number[];
declare const hasBodyBytes: (bytes: ExpectedBytes) => Matcher<HttpResponse>;
declare const hasContentType: (mediaType: ExpectedText) => Matcher<HttpResponse>;
interface CookieAttributes {
    httpOnly?: ValueOrMatcher<boolean>;
    secure?: ValueOrMatcher<boolean>;
    partitioned?: ValueOrMatcher<boolean>;
    sameSite?: ValueOrMatcher<string | undefined>;
    path?: ValueOrMatcher<string | undefined>;
    domain?: ValueOrMatcher<string | undefined>;
    maxAge?: ValueOrMatcher<number | undefined>;
    expires?: ValueOrMatcher<Date | undefined>;
}
declare const hasCookie: (name: string, text?: ExpectedText | undefined, attributes?: CookieAttributes | undefined) => Matcher<HttpResponse>;
declare const hasHeader: (name: string, text?: ExpectedText | undefined) => Matcher<HttpResponse>;
declare const hasJsonBody: (expected?: unknown) => Matcher<HttpResponse>;
declare const hasStatus: (status: ValueOrMatcher<number>) => Matcher<HttpResponse>;
type ReadResponse = {
    readonly status: number;
    text(): string;
    json<T = unknown>(): T;
    bytes(): Uint8Array;
    header(name: string): string | undefined;
};
type AnyResponse = HttpResponse | {
    statusCode?: number | undefined;
};
declare function readResponse(response: AnyResponse | PromiseLike<AnyResponse>): Promise<ReadResponse>;
declare const redirectsTo: (text: ExpectedText) => Matcher<HttpResponse>;
export { clearsCookie, hasBody, hasBodyBytes, hasContentType, hasCookie, hasHeader, hasJsonBody, hasStatus, readResponse, redirectsTo };
