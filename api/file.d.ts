// Made from the build by `npm run generate`. Only what the last lines export is public.
import { Matcher, ValueOrMatcher } from 'hamcrest-ts';
type FilePath = string | Uint8Array | {
    readonly href: string;
    readonly protocol: string;
};
declare const pathExists: () => Matcher<FilePath>;
declare const isFile: () => Matcher<FilePath>;
declare const isDirectory: () => Matcher<FilePath>;
declare const hasDirectoryEntries: (names: readonly ValueOrMatcher<string>[] | Matcher<string[]>) => Matcher<FilePath>;
type ExpectedBytes = ValueOrMatcher<Uint8Array> | readonly number[];
declare const hasFileBytes: (bytes: ExpectedBytes) => Matcher<FilePath>;
declare const hasFileSize: (size: ValueOrMatcher<number>) => Matcher<FilePath>;
type ExpectedText = ValueOrMatcher<string> | RegExp;
declare const hasFileText: (text: ExpectedText, options?: {
    encoding?: string;
    anyLineEnds?: boolean;
}) => Matcher<FilePath>;
declare const hasFileTree: (files: Readonly<Record<string, ExpectedText>>) => Matcher<FilePath>;
declare const hasSameContentAs: (path: FilePath) => Matcher<FilePath>;
declare const isSymbolicLink: (target?: ExpectedText | undefined) => Matcher<FilePath>;
export { hasDirectoryEntries, hasFileBytes, hasFileSize, hasFileText, hasFileTree, hasSameContentAs, isDirectory, isFile, isSymbolicLink, pathExists };
