import { straysAsWindows1252 } from "../../../common/bytes/utf8.js";
import { LineBuilder } from "../../../common/lines/read.js";
import { Joiner, Reader } from "../../../core/index.js";
import { defineCommand } from "../command.js";
import { runFilter } from "../filter.js";

export const html = defineCommand({
  name: "html",
  usage: { "[FILE...]": "turn styled text into a web page" },
  options: {
    classes: { help: "classes in place of inline styles" },
    fragment: { help: "only what goes inside <pre>" },
  },
  examples: ["git diff --color | colfmt html > diff.html"],
  async run({ operands, options }) {
    const { htmlWriterFor, PAGE_END } = await import("../../html/html.js");
    const writer = htmlWriterFor({ classes: options.classes });
    // The page's start goes out with its first line, so that a file that cannot be read leaves no half page.
    const page = new Joiner();
    if (!options.fragment) page.add(writer.pageStart);
    const reader = new Reader();
    const builder = new LineBuilder((line) => page.add(writer.line(line)));
    return runFilter(operands, {
      dropsBom: true,
      write(piece) {
        reader.read(straysAsWindows1252(piece), builder);
        return page.take();
      },
      end: () => page.take() + writer.line(builder.take()) + (options.fragment ? "" : PAGE_END),
    });
  },
});
