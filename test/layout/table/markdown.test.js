import { expect } from "chai";
import { table } from "colfmt/layout";
import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { check } from "../../support/arbitraries.js";

const markdownIt = new MarkdownIt({ html: true, linkify: true });
const RENDERERS = {
  micromark: (text) => micromark(text, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] }),
  "markdown-it": (text) => markdownIt.render(text),
};

const ENTITIES = { lt: "<", gt: ">", quot: '"', amp: "&" };
const decoded = (html) => html.replace(/&(lt|gt|quot|amp);/g, (_, name) => ENTITIES[name]);

for (const [name, render] of Object.entries(RENDERERS)) {
  describe(`a Markdown table, rendered by ${name}`, () => {
    function rendered(text) {
      const cells = render(table([{ a: text, b: "end" }], { border: "markdown" })).match(/(?<=<td>).*(?=<\/td>)/g);
      expect(cells[1]).to.equal("end");
      const html = cells[0].replace(/<a href="[^"]*">|<\/a>/g, "").replaceAll("<br>", "\n");
      expect(html, "other tags").to.not.include("<");
      return { text: decoded(html), link: decoded(/href="([^"]*)"/.exec(cells[0])?.[1] ?? "") };
    }

    for (const path of ["s?a=1&b=2", "~ann", "_next", "a_b_", "$x*y", "s?q=a%20b&c", "s?a&amp;b", "a_(b)&c", "plain"]) {
      it(`links to a URL that ends in ${path}`, () => {
        const url = `https://example.com/${path}`;
        expect(rendered(url)).to.deep.equal({ text: url, link: url });
        expect(rendered(`See ${url}, then`)).to.deep.equal({ text: `See ${url}, then`, link: url });
      });
    }

    const linked = (text, url) => `\x1b]8;;${url}\x07${text}\x1b]8;;\x07`;

    for (const [text, url] of [
      ["docs", "https://example.com/a_(b)?c=1&amp;d"],
      ["*a* [b] | c", "https://example.com/>x<"],
      ["guide", "docs/a.md"],
      ["docs/a.md", "docs/a.md"],
      ["http://other.example/~a", "mailto:ann@example.com"],
    ]) {
      it(`keeps the link of ${text}`, () => {
        const link = url.replace(">x<", "%3Ex%3C");
        expect(rendered(linked(text, url))).to.deep.equal({ text, link });
        expect(rendered(`See!${linked(`\x1b[31m${text}\x1b[39m.`, url)} *`)).to.deep.equal({
          text: `See!${text}. *`,
          link,
        });
      });
    }

    for (const url of ["javascript:alert(1)", " JavaScript:a", "vbscript:a", "data:text/html,a", "file:///a"]) {
      it(`keeps only the text of a link to ${url}`, () => {
        expect(table([[linked("a", url)]], { border: "markdown" })).to.match(/^\| a +\|$/m);
      });
    }

    it("has a link for the filter, also with colour off", () => {
      const rows = [{ a: "docs", u: "https://example.com/" }];
      const html = render(table(rows, { format: "{a|link(u)} {u|link}", border: "markdown" }));
      expect(html).to.include('<a href="https://example.com/">docs</a>');
      expect(html).to.include('<a href="https://example.com/">https://example.com/</a>');
    });

    for (const text of ["# a #", "- b", "12. c", "---", "<b>", "+ 1"]) {
      it(`shows ${text} as a heading and as a footer`, () => {
        const options = { group: "a", footer: "\n  {rows|pluck(a)|join}", border: "markdown" };
        const html = decoded(render(table([{ a: text }], options)));
        expect(html).to.include(`<h3>${text}</h3>\n<table>`).and.to.include(`</table>\n<p>${text}</p>`);
      });
    }

    it("shows a tag after a URL as text", () =>
      expect(rendered("http://example.com/<b title=x>").text).to.equal("http://example.com/<b title=x>"));

    const piece = fc.constantFrom(
      ..."\\|*`[]<>&~$_!().:#@/'\"= é\nax",
      ...[
        "http://example.com/",
        "HTTPS://a.example",
        "ftp://a.example/",
        "www.example.com/",
        "example.com/",
        "a@example.com",
        "mailto:",
      ],
      ...["<b>", "&amp;", "&#60;", "<!--", "](x)"],
    );

    it("shows each cell as the text that it held", () =>
      check(
        fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
          const text = `${pieces.join("")}`.trim();
          expect(rendered(text).text).to.equal(text);
        }),
        200,
      ));
  });
}

describe("the source of a Markdown table", () => {
  const link = (url, text) => `\x1b]8;;${url}\x07${text}\x1b]8;;\x07`;
  const lastCell = (text) =>
    table([[text]], { border: "markdown" })
      .split("\n")
      .at(-1)
      .slice(2, -2);

  it("has one link for text in several styles", () =>
    expect(lastCell(`${link("http://a/", "a\x1b[1mb")} ${link("http://b/", "c")}`)).to.equal(
      "[ab](<http://a/>) [c](<http://b/>)",
    ));

  it("has a URL that links to itself as it is", () =>
    expect(lastCell(link("http://a/", "http://a/"))).to.equal("http://a/"));

  it("says that a column is centred", () =>
    expect(table([{ a: 1 }], { border: "markdown", align: "center" })).to.equal("|  a  |\n| :-: |\n|  1  |"));
});
