// Feeds a nearley grammar a few tokens at a time, so that a caller can recover from a rejected word and go on.
import nearley from "nearley";

/** nearley pulls its tokens from a lexer. This one hands out the tokens that it was last given. */
class QueueLexer implements nearley.Lexer {
  #queue: Iterator<object, undefined> = [].values();

  load(tokens: readonly object[]): void {
    this.#queue = tokens.values();
  }

  next(): nearley.Token | undefined {
    return this.#queue.next().value as nearley.Token | undefined;
  }

  // The queue has no source text, so it has no position to reset, save or report.
  reset(): void {}

  save(): nearley.LexerState {
    return {};
  }

  formatError(): string {
    return "";
  }
}

class QuietParser extends nearley.Parser {
  /** nearley's own report walks its whole table, which is slow, and we word our own. */
  reportError(): string {
    return "";
  }
}

/** nearley marks its rejection of a token with that token. Any other error is a bug. */
function isRejection(error: unknown): boolean {
  return error instanceof Error && "token" in error && error.token !== undefined;
}

/** A list as the grammars build it. To copy an array for each new member would take quadratic time. */
export interface LinkedList<Member> {
  readonly last: Member;
  readonly before: LinkedList<Member> | undefined;
}

export function toArray<Member>(list: LinkedList<Member> | undefined): Member[] {
  const members: Member[] = [];
  for (let node = list; node; node = node.before) members.push(node.last);
  return members.reverse();
}

const grammars = new Map<object, nearley.Grammar>();

/** One parse of one text. */
export class TokenParser<Token extends { readonly text: string }, Result> {
  readonly #lexer = new QueueLexer();
  readonly #parser: nearley.Parser;

  /** `rules` is a compiled grammar. Its type is not nearley's, because users do not install nearley's declarations. */
  constructor(rules: object) {
    const grammar = grammars.get(rules) ?? nearley.Grammar.fromCompiled(rules as nearley.CompiledRules);
    grammars.set(rules, grammar);
    this.#parser = new QuietParser(grammar, { lexer: this.#lexer });
  }

  /** Feeds the tokens if the grammar allows them next. If it does not, the parser stays as it was. */
  tryFeed(tokens: readonly Token[]): boolean {
    const before = this.#parser.save();
    this.#lexer.load(tokens);
    try {
      this.#parser.feed("");
      return true;
    } catch (error) {
      if (!isRejection(error)) throw error;
      this.#parser.restore(before);
      return false;
    }
  }

  /** Feeds tokens that the grammar must allow, such as the stand-in for a rejected word. */
  feed(tokens: readonly Token[]): void {
    if (!this.tryFeed(tokens)) throw new Error(`A bug in colfmt's grammar: it rejects ${JSON.stringify(tokens)}`);
  }

  /** Every way to read the tokens so far as a whole text. */
  results(): Result[] {
    return this.#parser.finish() as Result[];
  }
}
