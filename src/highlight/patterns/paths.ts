// Paths and URLs, and the guards that keep other rules out of them.
import { IPV4, IPV6 } from "./ip.js";
import { either, HEX, LETTERS, optional, raw, WORD_END, wordStart } from "./parts.js";

/** For a character class: what a file's name is made of. */
const NAME = raw`${LETTERS}.@+~%$\-`;
const EXTENSION = raw`\.[a-z][a-z\d]{0,9}`;

/** Text of the class `characters`, in which other portions may stand here and there. */
function runOf(characters: string, ...portions: string[]): string {
  return `${characters}*(?:${either(...portions)}${characters}*){0,32}`;
}

/** Brackets belong to a path or a URL only in pairs: `a_(b)` has its `)`, and `(see a_b)` does not. */
function bracketed(characters: string): string {
  return either(raw`\(${characters}*\)`, raw`\[${characters}*\]`, raw`\{${characters}*\}`);
}

/** The punctuation after a path or a URL is the sentence's. */
const BEFORE_PUNCTUATION = "(?<![.,;:!?])";

const URL_CHARACTER = raw`[${NAME}/:?#&=,;!*^]`;
const SCHEME = either(
  raw`${optional("jdbc:")}[a-zA-Z]\w+(?:[+.-][a-z]{1,12})?:\/\/`, // https://, git+ssh://, jdbc:mysql://
  raw`${optional("jar:")}file:\/`, // file:/tmp/a, as Java prints it
);
const HOST_START = `(?=[${LETTERS}/[{*])`;
const APOSTROPHE = raw`\b'\b`;
const URL_BODY = runOf(URL_CHARACTER, bracketed(URL_CHARACTER), APOSTROPHE);

/** `https://example.com/a_(b)?q=1` */
export const URL = wordStart(raw`[a-zA-Z]\w+[:+.-]`) + SCHEME + HOST_START + URL_BODY + BEFORE_PUNCTUATION;

/** Not the slash of `and/or`, `(a)/2`, `</b>` or `https://`. */
const PATH_START = raw`(?<![${NAME}/<)\]}*\\])`;
/** Java prints a host as `name/address`, often with no name: `/10.0.0.1:80`. */
const ROOT = raw`(?:~\w{0,32}|\.\.?)?\/(?!${IPV4}|${IPV6})`;
/** A slash alone is no path, and nor is the `/*` of a comment. */
const NAME_START = raw`(?=\.{0,2}[${LETTERS}@$]|\.\.\/)`;
const PATH_CHARACTER = `[${NAME}/=*]`;
const PATH_PORTIONS = [
  raw`(?<=\/)${bracketed(`[${NAME},=]`)}`, // /app/[id]/page.tsx
  raw`\([${NAME}]{1,32}\)(?=[${LETTERS}/]|\.\w)`, // /tmp/report(1).pdf
  raw`(?<=\/):(?=[a-z])`, // /users/:id
  raw`:(?<=\d:)(?=\d)`, // /log/10:11:12.txt
  raw` (?=[A-Z][a-z]{1,20}\/[A-Za-z])`, // /Library/Application Support/App
  raw`[?&](?=[\w%])`, // /search?q=1&page=2
];

/** `/home/josé/a.txt`, `./a`, `~/a` */
const ROOTED_PATH = ROOT + NAME_START + runOf(PATH_CHARACTER, ...PATH_PORTIONS) + BEFORE_PUNCTUATION;

/** `"/home/my files/a.py"`, but not the command `"/bin/sh -c a.sh"` */
const QUOTED_PATH = raw`\/(?<=["']\/)(?:[${NAME}/]| (?![-/])){1,255}${EXTENSION}(?=["'])`;

/** Java's `java.base/java.lang.Thread.run(` is a method, while tsc's `src/a.ts(1,7)` is a file. */
const NOT_A_METHOD = raw`(?!\((?!\d)|\.<)`;

/** `src/main.ts`. Only the extension tells it from `and/or`. */
const RELATIVE_PATH = raw`[${NAME}]+\/[${NAME}/]*${EXTENSION}(?!\.?[${LETTERS}/@+$-])${NOT_A_METHOD}`;

const DRIVE = either(
  raw`[A-Z]:\\|[a-z]:\\(?![nt"])`, // C:\, but not the escape in x:\n
  raw`[A-Z]:\/(?![\d/[]|${HEX}{4}:)`, // C:/, but not Netty's L:/10.0.0.1:80
  raw`\\\\(?=[\w.-]{2,64}\\)`, // \\server\
);
/** The ` Files (x86)` of `C:\Program Files (x86)\App`. */
const REST_OF_FOLDER = raw`(?<![\\.])(?: [A-Z(][${NAME})]{0,32}){1,4}(?=\\)`;

/** `C:\Users\ann`, `C:/Users/ann`, `\\server\share` */
const WINDOWS_PATH = DRIVE + runOf(raw`[${NAME}/\\*]`, REST_OF_FOLDER, bracketed(`[${NAME}]`)) + BEFORE_PUNCTUATION;

export const PATH = PATH_START + either(QUOTED_PATH, ROOTED_PATH, WINDOWS_PATH, RELATIVE_PATH);

const NOT_IN_URL = raw`(?<!:\/\/${URL_CHARACTER}{0,512}?)`;

/** Fails inside a path or a URL. It keeps a later rule from breaking one up, as the date would in `/logs/2026-03-04/a`. */
export const NOT_IN_PATH = raw`(?<![/\\][${NAME}=?&]{0,255}?)${NOT_IN_URL}`;

/** The same, for a token that may follow a word's only slash, as in `db/10.0.0.2`. */
export const NOT_DEEP_IN_PATH = raw`(?<![/\\][${NAME}=?&/]{1,255}?)${NOT_IN_URL}`;

/** Goes after a token that must not be the start of a file's name, as in `2026-03-04.log` or `ERROR/a.txt`. */
export const NOT_IN_FILE_NAME = raw`(?!(?:[-_/][${NAME}/]{0,128}?)?${EXTENSION}${WORD_END})`;
