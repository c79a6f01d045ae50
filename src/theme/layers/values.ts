// Whether a written value is a style or a line format, and what to say if it is the wrong one.
import { excerpt, specOf, typeFault, type Fault } from "../../core/index.js";
import { isLineFormat, REPORT_OPTIONS } from "../../line/index.js";
import { asLineFormat, isSpecText, TABLE, type Leaf } from "../members.js";
import { sampleOf, type ThemeNode } from "./tree.js";

/** What people write to turn an entry off. */
const OFF: readonly unknown[] = [false, null, "false", "none", "_"];

/** A function from another theme stands for its spec or its line format. */
export function writtenValue(value: unknown): unknown {
  return typeof value === "function" && "format" in value ? value.format : specOf(value);
}

/** Whether a value is a line format. Where one is expected, so is plain text. */
export function isLineValue(value: unknown, expectsLine = false): boolean {
  if (typeof value === "function") return "format" in value;
  if (typeof value === "string" && isLineFormat(value)) return true;
  return expectsLine && (typeof value === "string" || typeof value === "number") && !isSpecText(String(value));
}

/** Whether a node is a style by its words, whatever its references name. */
export function isStyleNode(node: ThemeNode): boolean {
  const words = node.kind === "list" ? node.items() : [node];
  return words.every((word) => {
    const value = writtenValue(sampleOf(word) ?? false);
    return (typeof value === "string" || typeof value === "number") && isSpecText(String(value));
  });
}

/** The fault of a value that stands where a line format must, if it is none. */
export function lineFault(node: ThemeNode, theDefault = ""): Fault | undefined {
  if (node.kind === "fault" || isLineValue(sampleOf(node), true)) return undefined;
  const aboutDefault = theDefault && `. The default is "${excerpt(theDefault)}"`;
  const keys = node.kind === "group" ? node.entries().map(({ key }) => key) : [];
  if (keys.some((key) => key === TABLE || Object.hasOwn(REPORT_OPTIONS, key))) {
    const title = `This entry takes no options, since its default has no ${TABLE}`;
    return { code: "invalid_type", title, advice: `Write only a line format${aboutDefault}` };
  }
  const value = writtenValue(sampleOf(node));
  const fault = typeFault("The value", "a line format", sampleOf(node) === false ? false : value);
  if (OFF.includes(sampleOf(node))) return { ...fault, title: `${fault.title}. Empty text shows nothing`, hint: '""' };
  if (typeof value !== "string" && typeof value !== "number")
    return { ...fault, advice: `Write text in quotes, with each field in braces${aboutDefault}` };
  // In starship, `$name` is a field.
  const withFields = String(value).replace(/\$([\w.]+)/g, (reference, name) =>
    theDefault.includes(`{${name}`) ? `{${name}}` : reference,
  );
  const hint = isLineFormat(withFields) ? withFields : asLineFormat(String(value));
  return { ...fault, title: `${fault.title}, which is a style${aboutDefault}`, hint };
}

/** A line format overrides only a line format, and a spec only a spec. */
export function kindFault(node: ThemeNode, fallback: Leaf): Fault | undefined {
  if (node.kind === "fault" || fallback.kind === "faulty") return undefined;
  if (fallback.kind === "line") return lineFault(node, fallback.part.spec);
  const advice = "Write a style, such as bold red";
  return isLineValue(sampleOf(node))
    ? { code: "invalid_type", title: "A line format cannot override a spec", advice }
    : undefined;
}
