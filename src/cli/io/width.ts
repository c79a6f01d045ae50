// The option that flatten, html and svg share.
import { excerpt } from "../../core/index.js";
import { UsageError } from "../command.js";

export const WIDTH_OPTION = {
  width: { value: "N", help: "the columns of the terminal that showed the log" },
} as const;

export function columnsOf({ width }: { readonly width?: string | undefined }): number | undefined {
  if (width === undefined) return undefined;
  if (/^\d{1,9}$/.test(width) && Number(width) > 0) return Number(width);
  throw new UsageError(`--width takes a whole number from 1 up, not "${excerpt(width)}"`);
}
