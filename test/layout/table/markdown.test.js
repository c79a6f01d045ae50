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
