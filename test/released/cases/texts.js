// The functions that take styled text.
import { colOptions, optionsFor } from "./calls.js";
import { text } from "./values.js";

// prettier-ignore
const LOG_WORDS = ["WARN", "error", "INFO", "10.0.0.1:80", "2026-03-04T14:03:07Z", "12 ms", "key=value", "/var/log/x", "null", "\r", "\x1b[A"];

const CALLS = {
  width: (api, { text }) => api.width(text),
  pad: (api, { text, columns, align }) => api.pad(text, columns, { align }),
  slice: (api, { text, columns }) => api.slice(text, columns >> 1, columns),
  truncate: (api, { text, columns, position, ellipsis }) => api.truncate(text, columns, { position, ellipsis }),
  wrap: (api, { text, columns, indent, breakWords }) => api.wrap(text, columns, { indent, breakWords }),
  plain: (api, { text }) => [api.plain(text), api.sanitize(text), api.isStyled(text)],
  flatten: (api, { text }) => api.flatten(text),
  toHtml: (api, { text, classes }) => api.toHtml(text, { classes }),
  toSvg: (api, { text }) => api.toSvg(text),
  link: (api, { text }, options) => api.link(text, "https://a.example/ä b", options),
  highlight: (api, { text }, options) => api.highlighter(api.logRules(), options)(text),
};

export const texts = {
  name: "texts",
  count: 4000,
  make: (random) => ({
    call: random.pick(Object.keys(CALLS)),
    text: random
      .list(1, 5, () =>
        random.oneOf(
          () => text(random),
          () => random.pick(LOG_WORDS),
        ),
      )
      .join(random.pick(["", " ", " "])),
    columns: random.below(30),
    ...random.options(30, {
      align: ["right", "center"],
      position: ["start", "middle"],
      ellipsis: ["", "..."],
      indent: [2, "keep"],
      breakWords: [false],
      classes: [true],
    }),
    options: { col: colOptions(random) },
  }),
  run: (build, input) => CALLS[input.call](build.api, input, optionsFor(build, input.options)),
};
