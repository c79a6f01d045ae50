// All that the app's users can change. `colfmt check FILE --defaults examples/dist/theme.js` reads it too.
import { defineTheme, type ThemeOverrides } from "colfmt/theme";

const defaults = {
  brand: "cyan",
  label: "$brand bold",
  icon: { folder: "{'▸'}", _: "{'·'}" },
  heat: { "0+": "green", "1000000+": "yellow", "100000000+": "red" },
  meter: "{size|divide(total)|bar(12):$heat}",
  progress: "{done|divide(count)|percent:>4 $brand} {name|last(40):dim}",
  about: "{path|label('Folder')} {count|number|label('Entries')}",
  list: "{({$icon[kind]} {name})|label('Name')} {size|bytes|label('Size')} {$meter|label('Share'):<} {changed|ago|label('Changed'):> dim}",
  summary: "{size|bytes:$label} in {files|number|plural('file')}{?, {unread|if(unread)|plural('error'):red}}",
} as const;

export const presets = {
  nord: { brand: "#88c0d0", heat: { "0+": "#a3be8c", "1000000+": "#ebcb8b", "100000000+": "#bf616a" } },
  ascii: { icon: { folder: "+", _: "-" }, meter: "{size|divide(total)|bar(12, '#.'):$heat}" },
} satisfies Record<string, ThemeOverrides<typeof defaults>>;

export const theme = defineTheme(defaults, { fields: { list: ["files"] } });
