// Reads the `columns` option of a table.
import {
  ColError,
  compileOneItem,
  compileSpec,
  displayOf,
  excerpt,
  faultError,
  PLAIN,
  reworded,
  specOf,
  stylesFor,
  typeError,
  validate,
  type ColFunction,
  type Style,
} from "../../core/index.js";
import {
  FilterContext,
  filterExample,
  isRecord,
  namedValues,
  pathReader,
  pickerOf,
  unknownFilterFault,
  type FilterSettings,
} from "../../record/index.js";
import { checkAlign, checkBound, checkChoice, checkOptionNames, POSITIONS } from "../../text/index.js";
import type { Fit } from "./cell.js";
import type { ColumnOptions } from "./column-types.js";
import type { Column } from "./sheet.js";

/** What a column says of itself. The table adds what it says of all of them. */
export type OwnColumn = Omit<Column<object>, "labelStyle"> & { readonly labelStyle?: Style };

const OPTIONS = ["label", "style", "styleBy", "format", "align", "overflow", "width"];

export function styleOfItem(item: unknown, col: ColFunction): Style {
  return item === undefined || item === null ? PLAIN : stylesFor(col, compileOneItem(item))[0]!;
}

/** A theme's group may also hold other groups, and formatters of several items. No value picks those. */
function mayStyleCell(entry: unknown): boolean {
  return typeof entry === "function" ? compileSpec(entry).items.length === 1 : !isRecord(entry);
}

function styleChooser(styleBy: unknown, col: ColFunction): OwnColumn["styleBy"] {
  if (typeof specOf(styleBy) === "function") {
    return (value, row) => styleOfItem((styleBy as (value: unknown, row: object) => unknown)(value, row), col);
  }
  if (!isRecord(styleBy))
    throw typeError("styleBy", "a map from values to items, or a function that gives one", styleBy);
  const entries = namedValues(styleBy).filter(([, entry]) => mayStyleCell(entry));
  const styles = entries.map(([, item]) => styleOfItem(item, col));
  const pick = pickerOf(entries.map(([value]) => String(value)));
  return (value) => styles[pick(value)] ?? PLAIN;
}

/** A column names a filter alone, so the filter must need no argument. */
function namedFilter(name: string, settings: FilterSettings, col: ColFunction): OwnColumn["format"] {
  const { filters } = settings;
  const bare = new Map(
    [...filters].filter(([each, row]) => filterExample(each, row) === each && row.role !== "shapesRest"),
  );
  const filter = filters.get(name);
  const context = new FilterContext(settings, displayOf(col));
  if (filter && bare.has(name)) return (value) => filter.apply(value, [], context);
  if (filter || name.includes("(")) {
    const advice = `Give the table a format in place of columns, as in format: "{name} {size|${excerpt(filter ? filterExample(name, filter) : name)}}"`;
    throw faultError({ code: "invalid_type", title: `A column's format cannot pass arguments to a filter`, advice });
  }
  const asStyle = validate(name).length === 0 && {
    hint: undefined,
    advice: `A style has its own option: style: "${excerpt(name)}"`,
  };
  throw faultError({ ...unknownFilterFault(name, bare, false), ...asStyle, code: "invalid_type" });
}

function formatterOf(format: unknown, settings: FilterSettings, col: ColFunction): OwnColumn["format"] {
  if (typeof format === "string") return namedFilter(format, settings, col);
  if (typeof format !== "function") throw typeError("format", "a filter's name or a function", format);
  // A compiled spec counts its values, so it gets no row.
  return "spec" in format ? (value) => format(value) : (format as OwnColumn["format"]);
}

function readColumn(key: string, given: unknown, settings: FilterSettings, col: ColFunction): OwnColumn {
  const options = (isRecord(given) ? given : { style: given }) as ColumnOptions<object, unknown>;
  checkOptionNames(Object.keys(options), OPTIONS);
  const { label = key, style, styleBy, format, align, overflow = "wrap", width = Infinity } = options;
  return {
    name: key,
    label,
    style: styleOfItem(style, col),
    styleBy: styleBy === undefined ? styleBy : styleChooser(styleBy, col),
    valueIn: pathReader(key),
    format: format === undefined ? format : formatterOf(format, settings, col),
    align: align === undefined ? align : checkAlign(align),
    overflow: checkChoice<Fit["overflow"]>("overflow", overflow, ["wrap", ...POSITIONS]),
    width: checkBound("The width", width),
  };
}

export function readColumns(columns: unknown, settings: FilterSettings, col: ColFunction): OwnColumn[] {
  if (!isRecord(columns)) throw typeError("columns", "an object with a key for each column", columns);
  return namedValues(columns).map(([key, given]) => {
    try {
      return readColumn(String(key), given, settings, col);
    } catch (error) {
      if (!(error instanceof ColError)) throw error;
      throw reworded(error, { place: `Column ${excerpt(String(key))}` });
    }
  });
}
