import { Joiner, LinkBudget } from "../../core/index.js";
import { straysAsWindows1252 } from "../../text/index.js";
import { defineCommand } from "../command.js";
import { runFilter } from "../io/filter.js";
import { columnsOf, WIDTH_OPTION } from "../io/width.js";

export const html = defineCommand({
  name: "html",
  usage: { "[FILE...]": "turn styled text into a web page" },
  options: {
    classes: { help: "classes in place of inline styles" },
    fragment: { help: "only what goes inside <pre>" },
    ...WIDTH_OPTION,
  },
  examples: ["git diff --color | colfmt html > diff.html"],
  async run({ operands, options, host }) {
    const [{ htmlWriterFor, PAGE_END }, { screenFilter }] = await Promise.all([
      import("../../html/html.js"),
      import("../io/screen-filter.js"),
    ]);
    const writer = htmlWriterFor({ classes: options.classes });
    const links = new LinkBudget();
    // The page's start goes out with its first line, so that a file that cannot be read leaves no half page.
    const page = new Joiner();
    if (!options.fragment) page.add(writer.pageStart());
    const filter = screenFilter({
      columns: columnsOf(options),
      decode: straysAsWindows1252,
      add: (line) => page.add(writer.line(line, links)),
      take: (isEnd) => page.take() + (isEnd && !options.fragment ? PAGE_END : ""),
    });
    return runFilter(host, operands, filter);
  },
});
