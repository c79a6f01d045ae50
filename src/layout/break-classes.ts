// The few classes of Unicode's line breaking (UAX #14) that Chinese, Japanese and Korean text needs. The packages
// that have them all are either years behind Unicode, or too heavy to load for text that is mostly ASCII.

/** ID, H2 and H3: a line may break on either side. */
const IDEOGRAPHIC = /^[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Bopo}\u3000-\u33ff\uff01-\uff9f]/u;
/** GL, WJ and the quotes that may open or close. */
const GLUE = /^["'\xa0\u2007\u2011\u202f\u2060\ufeff]/;
/** CL, CP, EX, IS, SY, HY, BA, IN, PO and NS. */
const NEVER_FIRST = /^[\p{Pe}\p{Pf}!%,./:;?|\-°‐–‥…‰′″‼⁇-⁉℃\u3000、。々〜〻〼゛-ゞ゠・-ヾ︐-︖！％，．：；？｡､･ｰﾞﾟ￠]/u;
/** CJ, which strict breaking treats as NS. */
const SMALL_KANA = /^[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰ-ㇿｧ-ｯ]/;
/** OP and PR. */
const NEVER_LAST = /^[\p{Ps}\p{Pi}\p{Sc}+\\¡¿№]/u;

/** Below this there is nothing ideographic. */
const FIRST_IDEOGRAPHIC = "\u1100";

/** Whether a line may break between two graphemes that no space parts. */
export function mayBreakBetween(before: string, after: string): boolean {
  if (before < FIRST_IDEOGRAPHIC && after < FIRST_IDEOGRAPHIC) return false;
  if (!IDEOGRAPHIC.test(before) && !IDEOGRAPHIC.test(after)) return false;
  const holdsOn = GLUE.test(before) || NEVER_LAST.test(before);
  return !(holdsOn || GLUE.test(after) || NEVER_FIRST.test(after) || SMALL_KANA.test(after));
}
