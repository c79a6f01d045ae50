// The option that flatten, html and svg share.
import { wholeNumberOf } from "../whole-number.js";

export const WIDTH_OPTION = {
  width: { value: "N", help: "the columns of the terminal that showed the log" },
} as const;

export function columnsOf({ width }: { readonly width?: string | undefined }): number | undefined {
  return wholeNumberOf("width", width, 1);
}
