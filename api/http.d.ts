// Made from the build by `npm run generate`. Only what the last lines export is public.
import { ValueOrMatcher, Matcher } from 'hamcrest-ts';
type ExpectedText = ValueOrMatcher<string> | RegExp;
type HttpResponse = {
    status: unknown;
} | {
    statusCode?: number | undefined;
    headers: object;
};
declare const hasBody: (text: ExpectedText) => Matcher<HttpResponse>;
declare const hasContentType: (mediaType: ExpectedText) => Matcher<HttpResponse>;
declare const hasCookie: (name: string, text?: ExpectedText | undefined) => Matcher<HttpResponse>;
declare const hasHeader: (name: string, text?: ExpectedText | undefined) => Matcher<HttpResponse>;
declare const hasJsonBody: (expected?: unknown) => Matcher<HttpResponse>;
declare const hasStatus: (status: ValueOrMatcher<number>) => Matcher<HttpResponse>;
declare function readResponse(response: HttpResponse | PromiseLike<HttpResponse>): Promise<{
    readonly status: number;
}>;
declare const redirectsTo: (text: ExpectedText) => Matcher<HttpResponse>;
export { hasBody, hasContentType, hasCookie, hasHeader, hasJsonBody, hasStatus, readResponse, redirectsTo };
