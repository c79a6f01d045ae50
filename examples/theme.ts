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
  list: {
    $table:
      "{({$icon[kind]} {name})|label('Name')} {size|bytes|label('Size')} {$meter|label('Share'):<} {changed|ago|label('Changed'):> dim}",
    sort: "-size",
    drop: "changed",
    headerStyle: "$label",
    footer: "\n{rows|pluck(size)|sum|bytes:$label} in {rows|pluck(files)|sum|number|plural('file')}",
  },
  unread: "{unread|plural('path'):red} could not be read",
  $ascii: { icon: { folder: "+", _: "-" } },
} as const;

const presets = {
  nord: { brand: "#88c0d0", heat: { "0+": "#a3be8c", "1000000+": "#ebcb8b", "100000000+": "#bf616a" } },
  kinds: { list: { group: "kind", heading: "{kind|upper:$label} ({rows|count})", indent: 2 } },
} satisfies Record<string, ThemeOverrides<typeof defaults>>;

export const theme = defineTheme(defaults, { presets });
