// The themes and records to start from.

export interface Example {
  readonly theme: string;
  readonly records: string;
}

/** The page opens on this one. A shared address holds only what differs from it, so to change it would change old links. */
export const FIRST_EXAMPLE: Example = {
  theme: `brand: light-dark(005f87, 5fafff)
level:
  info: green
  warn: light-dark(130, yellow)
  error: bold red
line: "{time|time:dim} {level|upper:<5 $level} {msg} {...:$brand,_}"
`,
  records: String.raw`{"time": "2026-03-04T14:03:07.250", "level": "info", "msg": "listening", "port": 8080}
{"time": "2026-03-04T14:03:09.017", "level": "warn", "msg": "low disk", "free": "2 GB"}
{"time": "2026-03-04T14:04:41.902", "level": "error", "msg": "backup failed\nwill retry"}
`,
};

const TABLE: Example = {
  theme: `state:
  up: green
  slow: light-dark(130, yellow)
  down: red bold
line: "{name:cyan} is {state:$state}"

# In a table, blanks separate the columns.
table: >-
  {name|label('Service'):cyan}
  {state|label('State'):$state}
  {requests|number|label('Requests')}
  {memory|bytes|default('-')|label('Memory')}
  {uptime|duration|default('-')|label('Uptime'):dim}
`,
  records: `{"name": "web", "state": "up", "requests": 1284093, "memory": 48300000, "uptime": 9120000}
{"name": "search", "state": "slow", "requests": 20417, "memory": 1730000000, "uptime": 200000}
{"name": "mail", "state": "down", "requests": 0}
`,
};

const REPORT: Example = {
  theme: `level: { warn: "light-dark(130, yellow)", error: red bold }
line: "{file}:{row} {level:$level} {message}"

# An entry with $table is a report.
problems:
  $table: "{row|number:dim} {level:$level} {message} {rule:dim}"
  where: { level: [warn, error] }
  sort: [-level, row]
  group: file
  heading: "{file:underline} ({rows|count})"
  footer: "{rows|count|plural('problem'):bold}"
  border: rounded
  drop: [rule]
`,
  records: `{"file": "src/app.js", "row": 1204, "level": "warn", "message": "port is never used", "rule": "no-unused-vars"}
{"file": "src/db.js", "row": 31, "level": "warn", "message": "Unexpected console statement", "rule": "no-console"}
{"file": "src/app.js", "row": 88, "level": "error", "message": "confg is not defined", "rule": "no-undef"}
{"file": "src/db.js", "row": 7, "level": "info", "message": "This could be const", "rule": "prefer-const"}
`,
};

const ICONS: Example = {
  theme: `# A value picks the member with its name, or else _.
icon: { ok: "✔", failed: "✖", _: "·" }
state: { ok: green, failed: red bold, _: dim }

# A number picks the greatest bound that it reaches.
load:
  0+: green
  70+: yellow
  90+: red bold

line: >-
  {$icon[state]:$state[state]} {host:<8}
  {cpu|divide(100)|bar(20):$load} {cpu|fixed(0):>3}%
table: "{host} {state:$state} {cpu|fixed(1):$load}%"

# These hold only on a light background, and only with ASCII on.
$light: { load: { 70+: 130 } }
$ascii: { icon: { ok: "+", failed: "x", _: "." } }
`,
  records: `{"host": "oslo-1", "state": "ok", "cpu": 23.4}
{"host": "oslo-2", "state": "ok", "cpu": 76}
{"host": "lima-1", "state": "failed", "cpu": 98.26}
{"host": "lima-2", "state": "starting", "cpu": 6}
`,
};

const LOGGERS: Example = {
  theme: `# colfmt log takes its line and colours from here.
log:
  line: >-
    {time|utc('%T'):$time} {level|upper:^7 $level}
    {msg} {...:$key,_}
  error: bold bright_white on red
  key: light-dark(005f87, 5fafff)
table: "{level} {msg|default(message)} {order}"
`,
  records: String.raw`> shop@2.1.0 start
{"level":30,"time":1772632987250,"pid":42,"hostname":"web-1","msg":"from pino","order":12345678901234567890}
{"level":"warn","message":"from winston","timestamp":"2026-03-04T14:03:08.120Z"}
{"level":"error","ts":1772632989.017,"msg":"from zap","stacktrace":"main.save\n\tmain.go:31"}
`,
};

export const EXAMPLES: Readonly<Record<string, Example>> = {
  "A log line": FIRST_EXAMPLE,
  "A table": TABLE,
  "A report": REPORT,
  "Icons and thresholds": ICONS,
  "Several loggers": LOGGERS,
};
