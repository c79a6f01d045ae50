// The fast path of a log. Real logs repeat a few sequences of keys, so the work of `loggers/` is done once for each.
//
// The plan for `{"level":30,"time":1772633000000,"pid":7,"hostname":"web","port":80,"msg":"up"}` says: it shows, `level`
// is "info", and `time`, `port` and `msg` are its second, fifth and sixth values. The general path makes that plan. It
// runs on a record with a placeholder for each value, and the plan notes where each placeholder ends up.
import { flatCopy, Memo } from "../../core/index.js";
import { JsonObject, type Pair, type Paths } from "../../record/index.js";
import { placesOf, type Conventions } from "../loggers/family.js";
import { normalize, type Naming } from "../loggers/normalize.js";
import { STACK_KEYS } from "../loggers/table.js";
import type { Threshold } from "../loggers/threshold.js";
import type { LogRecord } from "../readers/reader.js";
import { onlyMovesKeys, Questions, type Question } from "./questions.js";
import { Shape, shapeOf } from "./shape.js";
import { Verbatim } from "./values.js";

/** Each answer is a bit of one number. */
const MAX_PLAN_QUESTIONS = 53;
/** A shape has a plan for each level. With many more, a key such as `v` holds ids, and no plan would be used twice. */
const MAX_SHAPE_PLANS = 32;

/** A field has the value at an index of the record, or else a constant, such as the level's name. */
interface PlannedField {
  readonly key: string;
  readonly index: number;
  readonly constant: unknown;
}

/** The record is below the level, or it needs the general path. */
type NoLayout = "hidden" | "general";

/** The fields that the format names, and those of `{...}`. */
type Plan = Readonly<Record<"named" | "others", readonly PlannedField[]>> | NoLayout;

/** What tells apart the records of one shape, by the indexes of their values, and a plan for each set of answers. */
interface ShapePlans {
  /** Something may look into these values, so a plan is only for records in which they have no members. */
  readonly flat: readonly number[];
  readonly whole: readonly number[];
  readonly questions: readonly { readonly index: number; readonly ask: Question }[];
  readonly byAnswers: Memo<string, Plan>;
}

interface Planning {
  readonly conventions: Conventions;
  readonly naming: Naming;
  readonly threshold: Threshold;
  /** What `{...}` leaves out. */
  readonly leftOut: Paths;
  /** Whether `{...}` has a filter. */
  readonly filtersOthers: boolean;
}

function recordWith(keys: readonly string[], values: readonly unknown[]): LogRecord {
  return { prefix: "", fields: new JsonObject(keys.map((key, index) => [key, values[index]])), repeats: [] };
}

export class Planner {
  readonly #planning: Planning;
  readonly #questions: Questions;
  readonly #root = new Shape();
  readonly #byShape = new Memo<Shape, ShapePlans>();

  constructor(planning: Planning) {
    this.#planning = planning;
    this.#questions = new Questions(planning.conventions.keys);
  }

  recordOf(line: string): { fields: Map<string, unknown>; others: Pair[] } | NoLayout {
    const values: unknown[] = [];
    const shape = shapeOf(line, this.#root, values);
    const plan = shape ? this.#planFor(shape, values) : "general";
    if (typeof plan === "string") return plan;
    const fields = new Map<string, unknown>();
    for (const { key, index, constant } of plan.named) fields.set(key, constant ?? values[index]);
    return { fields, others: plan.others.map(({ key, index, constant }) => [key, constant ?? values[index]]) };
  }

  #planFor(shape: Shape, values: readonly unknown[]): Plan {
    const { flat, whole, questions, byAnswers } =
      this.#byShape.get(shape) ?? this.#byShape.keep(shape, this.#plansOf(shape.keys));
    if (questions.length > MAX_PLAN_QUESTIONS) return "general";
    for (const index of flat) if (values[index] instanceof Verbatim) return "general";
    let bits = 0;
    for (const { index, ask } of questions) bits = bits * 2 + (ask(values[index]) ? 1 : 0);
    let answers = String(bits);
    for (const index of whole) {
      const text = String(values[index]);
      answers += ` ${text.length} ${text}`;
    }
    const known = byAnswers.get(answers);
    if (known || byAnswers.size >= MAX_SHAPE_PLANS) return known ?? "general";
    return byAnswers.keep(flatCopy(answers), this.#planOf(shape.keys, values), answers.length + values.length);
  }

  #plansOf(keys: readonly string[]): ShapePlans {
    const { leftOut, filtersOthers } = this.#planning;
    const questions = this.#questions;
    const indexesOf = (test: (key: string) => boolean): number[] =>
      keys.flatMap((key, index) => (test(key) ? index : []));
    return {
      flat: indexesOf((key) => filtersOthers || leftOut.reaches(key) || questions.mayRead(key)),
      whole: indexesOf((key) => questions.readsWhole(key)),
      questions: keys.flatMap((key, index) => questions.about(key, keys).map((ask) => ({ index, ask }))),
      byAnswers: new Memo(),
    };
  }

  #planOf(keys: readonly string[], values: readonly unknown[]): Plan {
    const { conventions, naming, threshold, leftOut } = this.#planning;
    const record = recordWith(keys, values);
    const places = placesOf(record, conventions);
    const hasRepeat = record.fields.size < keys.length;
    if (hasRepeat || keys.some((key) => STACK_KEYS.has(key)) || !onlyMovesKeys(places.family)) return "general";
    if (threshold.hides([{ record, places }])) return "hidden";

    const placeholders = keys.map((key, index) => (this.#questions.readsWhole(key) ? values[index] : Symbol()));
    const model = recordWith(keys, placeholders);
    normalize(model, places, naming);
    const planned = Array.from(model.fields, ([key, value]) => {
      const index = placeholders.indexOf(value);
      return { key, index, constant: index < 0 ? value : undefined };
    });
    return {
      named: planned.filter(({ key }) => leftOut.reaches(key)),
      others: planned.filter(({ key }) => !leftOut.endsAt(key)),
    };
  }
}
