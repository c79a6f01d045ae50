import { straysAsWindows1252 } from "../../../common/bytes/utf8.js";
import { Reader } from "../../../core/index.js";
import { HtmlWriter } from "../../html/html.js";
import type { Invocation } from "../arguments.js";
import { filterLines } from "../filter.js";
import { print } from "../output.js";

export async function run({ operands, options }: Invocation): Promise<void> {
  const writer = new HtmlWriter({ classes: options.classes, document: !options.fragment });
  const reader = new Reader();
  // The head waits for the first line, so that a file that cannot be read leaves no half page.
  let head = writer.head;
  const emit = (html: string): Promise<void> => {
    const output = head + html;
    head = "";
    return print(output);
  };
  await filterLines(operands, (line) => writer.body(reader.read(straysAsWindows1252(line))), { bom: "drop", emit });
  return emit(writer.tail);
}
