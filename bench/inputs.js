// Varied inputs, the same in every run.

export const COUNT = 1024;

let seed = 1;
const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
const pick = (words) => words[random(words.length)];

/** JSON makes each string flat, as text read from a file or a socket is. */
const series = (make) => JSON.parse(JSON.stringify(Array.from({ length: COUNT }, make)));

const NOUNS = ["request", "cache", "worker", "db", "session", "upload", "queue", "index"];
const VERBS = ["started", "failed", "timed out", "is ready", "was retried", "closed"];
const pad = (number) => String(number).padStart(2, "0");
const message = () => `${pick(NOUNS)} ${random(10_000)} ${pick(VERBS)} after ${random(900)} ms`;
const time = () => `${pad(random(24))}:${pad(random(60))}:${pad(random(60))}`;

export const labels = series(() => `${pick(["Name", "Country", "Status", "Last login", "ID"])}: `);
export const values = series(() => `${pick(NOUNS)}-${random(10 ** (1 + random(6)))}`);
export const times = series(() => `${time()} `);
export const levels = series(() => pick(["INFO ", "WARN ", "ERROR ", "DEBUG "]));
export const scopes = series(() => `[${pick(NOUNS)}] `);
export const messages = series(message);

export const styledLines = series(
  () =>
    `${time()} \x1b[${pick([31, 32, 35])}m${pick(["GET", "POST", "PUT"])}\x1b[39m /api/${pick(NOUNS)}/${random(1000)} ` +
    `\x1b[1m${pick([200, 404, 500])}\x1b[22m in \x1b[36m${random(900)} ms\x1b[39m, ${message()}`,
);

export const wideLines = series(
  () =>
    `${time()} ${pick(["🚀", "✔️", "👍🏽", "🇳🇿", "👩‍💻", "❌"])} ${pick(["東京", "接続しました", "서울", "用户登录"])} ${message()}`,
);

export const threeStyledLines = series((_, i) => [0, 1, 2].map((step) => styledLines[(i + step) % COUNT]).join("\n"));

export const logLines = series(
  () =>
    `${time()} ${pick(["INFO", "INFO", "WARN", "ERROR"])} ${message()} user=${pick(NOUNS)}${random(100)} status=${pick([200, 404, 500])}`,
);

export const prose = series(() =>
  Array.from({ length: 8 }, () => `The \x1b[1m${pick(NOUNS)}\x1b[22m says that ${message()}.`).join(" "),
);

export const repeatTo = (count, members) => Array.from({ length: count }, (_, index) => members[index % COUNT]);
