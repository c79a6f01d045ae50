// The filters of `colfmt html` and `colfmt svg`.
import { Joiner, LinkBudget } from "../core/index.js";
import { htmlWriterFor, PAGE_END, SvgWriter } from "../html/index.js";
import { straysAsWindows1252 } from "../text/index.js";
import type { Filter } from "./io/filter.js";
import { screenFilter } from "./io/screen-filter.js";

export function htmlFilter(columns: number | undefined, options: { classes?: boolean; fragment?: boolean }): Filter {
  const writer = htmlWriterFor({ classes: options.classes });
  const links = new LinkBudget();
  // The page's start goes out with its first line, so that a file that cannot be read leaves no half page.
  const page = new Joiner();
  if (!options.fragment) page.add(writer.pageStart());
  return screenFilter({
    columns,
    decode: straysAsWindows1252,
    add: (line) => page.add(writer.line(line, links)),
    take: (isEnd) => page.take() + (isEnd && !options.fragment ? PAGE_END : ""),
  });
}

export function svgFilter(columns: number | undefined): Filter {
  const writer = new SvgWriter();
  const filter = screenFilter({
    columns,
    decode: straysAsWindows1252,
    add: (line) => writer.add(line),
    take: (isEnd) => (isEnd ? writer.finish() : ""),
  });
  // A picture is drawn at the end, so a pause hurries nothing.
  return { ...filter, pause: undefined };
}
