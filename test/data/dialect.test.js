import { expect } from "chai";
import fc from "fast-check";
import { check } from "../support/arbitraries.js";
import { colfmt } from "../support/command.js";
import { itReads, readTable } from "../support/data.js";

const comments = (count) => Array.from({ length: count }, (_, line) => `# note ${line}\n`).join("");
const HEADLESS_CSV = { args: ["--no-header"], file: "m.csv" };
const DAYS = "day,low,high\nMon,3,11\n";
const DAY_ROWS = "day¦low¦high / Mon¦3¦11";

describe("the separator", () =>
  itReads([
    [
      "follows the extension in a tie",
      "chr1\t10,20,30\nchr2\t40,50,60\n",
      "chr1¦10,20,30 / chr2¦40,50,60",
      { args: ["--no-header"], file: "x.tsv" },
    ],
    ["is a tab sooner than a comma", "a\tb,c,d\ne\tf,g,h\n", "a¦b,c,d / e¦f,g,h", { note: "-d settles it" }],
    ["is not a decimal comma", "1,5;12,25\n2,5;3,75\n", "1,5¦12,25 / 2,5¦3,75", { args: ["--no-header"] }],
    [
      "is not punctuation in the header",
      "name;note, with, commas\ntea;a, b, c\n",
      "name¦note, with, commas / tea¦a, b, c",
    ],
    ["may be other than the extension says", "a;b\n1,5;2\n", "a¦b / 1,5¦2", { file: "x.csv" }],
    ["is absent from a list of prices", "price\n1,50\n12,00\n3,25\n", "price / 1,50 / 12,00 / 3,25"],
    ["is absent from a list of amounts", "sum\n$1,200.50\n7\n3,000\n", "sum / $1,200.50 / 7 / 3,000"],
    [
      "is in doubt in a list of phrases",
      "note\nbuy eggs, milk\ncall home, then work\n",
      "note / buy eggs, milk / call home, then work",
      { note: 'add -d ","' },
    ],
    ["may be a run of spaces", "A    B\n0.1  0.2\n1.0 -0.5\n", "A¦B / 0.1¦0.2 / 1.0¦-0.5", { args: ["-d", " "] }],
    ["may have spaces around the rows", '  A  B \n 1 "x y" \n', "A¦B / 1¦x y", { args: ["-d", " "] }],
    ["may be one space, around an empty cell", "a b c\n1  3\n4 5 6\n", "a¦b¦c / 1¦¦3 / 4¦5¦6", { args: ["-d", " "] }],
    ["is not in doubt for the lines of a cell", 'id;note\n1;"x,y\nz,w"\n', "id¦note / 1¦x,y / ¦z,w"],
    [
      "is not a decimal comma after a currency",
      "Ann;£ 1,80;£ 9000,50\nBob;£ 2,00;£ 100,30\n",
      "Ann¦£ 1,80¦£ 9000,50 / Bob¦£ 2,00¦£ 100,30",
      HEADLESS_CSV,
    ],
    [
      "is a tab between lists of numbers",
      "a.jpg\t51,47,45\t87,88,86\nb.jpg\t37,25,24\t87,59,47\n",
      "a.jpg¦51,47,45¦87,88,86 / b.jpg¦37,25,24¦87,59,47",
      HEADLESS_CSV,
    ],
    ["is a tab between lists of words", "a\tb,c\td,e\n", "a¦b,c¦d,e", { ...HEADLESS_CSV, note: "-d settles it" }],
    [
      "is the extension's before a list",
      "1,a;b;c\n2,d;e;f\n",
      "1¦a;b;c / 2¦d;e;f",
      { ...HEADLESS_CSV, note: "-d settles it" },
    ],
    ["is not inside a quoted cell", 'a;b;c,"d;e"\n', "a;b;c¦d;e", { args: ["--no-header"], note: "-d settles it" }],
    [
      "is not in the lines of a cell",
      'id,body,by\n1,"see:\n|a|b\n|c|d\n|e|f\n|g|h\n|i|j\n",ann\n',
      "id¦body¦by / 1¦see:¦ann / ¦|a|b¦ / ¦|c|d¦ / ¦|e|f¦ / ¦|g|h¦ / ¦|i|j¦",
    ],
    ["is each space with --from and -d", "a  c\nx  z\n", "a¦¦c / x¦¦z", { args: ["--from", "csv", "-d", " "] }],
    [
      "is a tab below a title",
      "Sales, March\nprice\tqty\n79,37\t#f02\n90,42\t#f02\n50,14\t#f02\n",
      "price¦qty / 79,37¦#f02 / 90,42¦#f02 / 50,14¦#f02",
      { note: "title" },
    ],
    ["may be several characters", "a::b\nx:y::z\n", "a¦b / x:y¦z", { args: ["-d", "::"] }],
  ]));

describe("quotes", () => {
  const plainRows = (separator) => Array.from({ length: 200 }, (_, row) => `${row}${separator}x\n`).join("");
  const plainCells = Array.from({ length: 200 }, (_, row) => `${row}¦x`).join(" / ");
  itReads([
    [
      "are text where they would merge rows of TSV",
      'id\ttitle\n1\t"Heroes\n2\tLow\n3\tMix 12"\n',
      'id¦title / 1¦"Heroes / 2¦Low / 3¦Mix 12"',
    ],
    ["are so far down the file too", `a\tb\n${plainRows("\t")}1\t"x\n2\ty"\n`, `a¦b / ${plainCells} / 1¦"x / 2¦y"`],
    ["are text where they would merge cells of TSV", 'a\tb\tc\n1\t"x\t12"\n2\ty\tz\n', 'a¦b¦c / 1¦"x¦12" / 2¦y¦z'],
    ["are text in TSV where none closes", 'a\tb\n1\t"x\n2\ty\n', 'a¦b / 1¦"x / 2¦y'],
    ["hold a line break in TSV", 'a\tb\tc\n1\t"x\ny"\t2\n3\tz\t"p\nq"\n', "a¦b¦c / 1¦x¦2 / ¦y¦ / 3¦z¦p / ¦¦q"],
    [
      "hold a tab and a line break, if quotes are doubled",
      'a\tb\nx\t"say ""hi""\ny\tz"\n',
      'a¦b / x¦say "hi" / ¦y       z',
    ],
    ["hold lines that look like rows, if the labels are quoted", '"a"|"b"\n"x"|"p\nq|r"\n', "a¦b / x¦p / ¦q|r"],
    ["hold lines that are unlike the rows", 'id|note\n1|"a\nb|c"\n2|ok\n', "id¦note / 1¦a / ¦b|c / 2¦ok"],
    [
      "get a note where both readings fit",
      'by\ttitle\nAnn\t"Heroes\nBob\tMix 12"\n',
      'by¦title / Ann¦"Heroes / Bob¦Mix 12"',
      { note: "stdin:2: In this row, a quote was read as text" },
    ],
    [
      "get a note where they merge rows of CSV",
      'id,title\n1,"Heroes\n2,Low\n3,Mix 12"\n',
      "id¦title / 1¦Heroes / ¦2,Low / ¦3,Mix 12",
      { note: "stdin:2: " },
    ],
    [
      "hold lines that look like rows, if another cell has lines",
      'a\tb\nx\t"p\nq"\ny\t"r\ns\tt"\n',
      "a¦b / x¦p / ¦q / y¦r / ¦s       t",
    ],
    ["hold an address", 'id,to\n1,"1 High St\nNelson, NZ"\n', "id¦to / 1¦1 High St / ¦Nelson, NZ"],
    [
      "may be escaped by a backslash",
      'id,text,n\n1,"say \\"hi\\", then go",5\n2,"plain",6\n',
      'id¦text¦n / 1¦say "hi", then go¦5 / 2¦plain¦6',
    ],
    [
      "may be so at a cell's end, far down",
      `a,b\n${plainRows(",")}1,"12\\""\n2,"x"\n`,
      `a¦b / ${plainCells} / 1¦12" / 2¦x`,
    ],
    ["make every backslash an escape then", 'a,b\n"\\"",1\n"c:\\\\d",2\n', 'a¦b / "¦1 / c:\\d¦2'],
    ["may close after a backslash", 'dir,n\n"C:\\tmp\\",1\n', "dir¦n / C:\\tmp\\¦1"],
    ["may have a space after them", 'a,b\n"x ""q""" ,y\n"l1\nl2" ,1\n', 'a¦b / x "q"¦y / l1¦1 / l2¦'],
    ["stay where text follows them", 'a,b\n"Heroes" live,1\n', 'a¦b / "Heroes" live¦1'],
  ]);
});

describe("line ends", () =>
  itReads([
    ["may be CR, but for the last", "name,qty\rtea,3\rjam,4\n", "name¦qty / tea¦3 / jam¦4"],
    ["may be mixed", "a,b\n1,2\r3,4\n5,6\r\n", "a¦b / 1¦2 / 3¦4 / 5¦6"],
    ["may be CR in one column", "a\rx\ry\n", "a / x / y"],
    ["are not a CR that was pasted into a row", "a\r,b\nx\r,y\n", "a¦b / x¦y"],
  ]));

describe("the header", () =>
  itReads([
    [
      "of a survey has empty labels",
      "id,age,Which fruit?,,,,\n,,apple,pear,plum,fig,kiwi\n1,30,x,x,x,x,x\n",
      "id¦age¦Which fruit?¦¦¦¦ / ¦¦apple¦pear¦plum¦fig¦kiwi / 1¦30¦x¦x¦x¦x¦x",
    ],
    [
      "stays above a row that is too long",
      "name,note\nAnn,a,b,c\nBob,ok\n",
      "name¦note¦¦ / Ann¦a¦b¦c / Bob¦ok¦¦",
      { note: "stdin:2: This row has more cells than the header" },
    ],
    [
      "may follow labelled facts",
      "Source,Census,\n\nName,Code,2019,2020\nNZ,nz,1,2\n",
      "Name¦Code¦2019¦2020 / NZ¦nz¦1¦2",
      { note: "title: Source Census" },
    ],
    ["may follow comments", comments(4) + DAYS, DAY_ROWS, { note: "stdin:1: Left out 4 comment lines" }],
    ["may follow any number of them", comments(500) + DAYS, DAY_ROWS, { args: ["-d", ","], note: "500 comment lines" }],
    ["may follow a comment with commas", `# by Ann, Bob, Cy\n${DAYS}`, DAY_ROWS, { note: "1 comment line " }],
    [
      "stays above several such rows",
      "name,note\nAnn,a,b,c\nBob,d,e,f\n",
      "name¦note¦¦ / Ann¦a¦b¦c / Bob¦d¦e¦f",
      { note: "2 rows" },
    ],
    [
      "is not moved by decimal commas",
      "item,price\ntea,1,50\njam,2,25\n",
      "item¦price¦ / tea¦1¦50 / jam¦2¦25",
      { note: "more cells" },
    ],
    ["may follow a title with --from alone", `Days,,\n${DAYS}`, DAY_ROWS, { args: ["--from", "csv"], note: "title" }],
    ["may start with #", "#,name\n1,tea\n", "#¦name / 1¦tea"],
    [
      "may be the last comment",
      "##fileformat=VCF\n#CHROM\tPOS\nchr1\t5\n",
      "#CHROM¦POS / chr1¦5",
      { note: "1 comment line " },
    ],
    ["may be NumPy's", "# x,y\n1,2\n", "# x¦y / 1¦2"],
    ["may start with # above a missing value", "# a,b\nx,NA\ny,1\n", "# a¦b / x¦NA / y¦1"],
    ["may start with # above an empty cell", "# a\tb\nx\t\ny\t1\n", "# a¦b / x¦ / y¦1"],
    ["may start with # in one column", "# of items\n224\n", "# of items / 224"],
    ["may start with # above a word", "# host,port\nweb,http\ndb,5432\n", "# host¦port / web¦http / db¦5432"],
    ["may follow a fact in a comment", "# year,2024\nday,low\nMon,3\n", "day¦low / Mon¦3", { note: "1 comment line" }],
    [
      "may follow a bank's facts",
      "Account:,12345\nPeriod:,Jan 2024\n\nDate,Text,Sum\n2024-01-01,Rent,-12.00\n",
      "Date¦Text¦Sum / 2024-01-01¦Rent¦-12.00",
      { note: "title: Period: Jan 2024" },
    ],
    [
      "may follow a title with a comma",
      "Sales, March\nregion,total\nN,1\n",
      "region¦total / N¦1",
      { note: "title: Sales" },
    ],
    ["may hold a comma, if that is no separator", "Sum, net;id\nx,y;a\n1;b\n", "Sum, net¦id / x,y¦a / 1¦b"],
    ["may be R's, of one column", '"x"\n"a",1\n"b",2\n', "¦x / a¦1 / b¦2", { note: "row names" }],
    [
      "may be R's, without quotes",
      "mpg\tcyl\nMazda\t21\t6\nFiat\t32\t4\n",
      "¦mpg¦cyl / Mazda¦21¦6 / Fiat¦32¦4",
      { note: "row names" },
    ],
    [
      "is not moved with --skip 0",
      "a,b\nx,p,q\ny,r,s\n",
      "a¦b¦ / x¦p¦q / y¦r¦s",
      { args: ["--skip", "0"], note: "more cells" },
    ],
    [
      "is not moved by addresses",
      "name,to\nAnn,1 High St, Leeds\nBob,2 Low Rd, York\n",
      "name¦to¦ / Ann¦1 High St¦Leeds / Bob¦2 Low Rd¦York",
      { note: "more cells" },
    ],
    [
      "is not moved by thousands",
      "item,sum\nrent,1,200.00\ncar,3,400.00\n",
      "item¦sum¦ / rent¦1¦200.00 / car¦3¦400.00",
      { note: "more cells" },
    ],
    [
      "is not moved by a column without a label",
      "name,city\nAnn,Oslo,NO\nBob,Lima,PE\n",
      "name¦city¦ / Ann¦Oslo¦NO / Bob¦Lima¦PE",
      { note: "more cells" },
    ],
    [
      "is not so in TSV",
      "name\tcity\nAnn\tOslo\tNO\nBob\tLima\tPE\n",
      "name¦city¦ / Ann¦Oslo¦NO / Bob¦Lima¦PE",
      { note: "more cells" },
    ],
    [
      "is not moved if only it has quotes",
      '"name","n"\nAnn,1,2\nBob,3,4\n',
      "name¦n¦ / Ann¦1¦2 / Bob¦3¦4",
      { note: "more cells" },
    ],
    [
      "may stand over a matrix",
      "a,b,c,d\nx,1,2,3,4\ny,5,6,7,8\n",
      "¦a¦b¦c¦d / x¦1¦2¦3¦4 / y¦5¦6¦7¦8",
      { note: "row names" },
    ],
    ["may stand over R's row numbers", "a\tb\n1\tx\ty\n2\tp\tq\n", "¦a¦b / 1¦x¦y / 2¦p¦q", { note: "row names" }],
    [
      "may start with # above rows that end in a separator",
      "#name,city\nAnn,Oslo,\nBob,Lima,\n",
      "#name¦city / Ann¦Oslo / Bob¦Lima",
    ],
    ["may start with # above empty columns", "#name,city,,\nAnn,Oslo,,\n", "#name¦city / Ann¦Oslo"],
    ["may follow a narrower comment with no space", `#source,census\n${DAYS}`, DAY_ROWS, { note: "1 comment line" }],
    ["may follow a narrower fact", "#version,2\na,b,c\nx,y,z\n", "a¦b¦c / x¦y¦z", { note: "1 comment line" }],
    ["may follow a narrower comment", `# source,census\n${DAYS}`, DAY_ROWS, { note: "1 comment line" }],
    [
      "is never a title with --from and -d",
      "name,,\na,b,c\nd,e,f\n",
      "name¦¦ / a¦b¦c / d¦e¦f",
      { args: ["--from", "csv", "-d", ","] },
    ],
    ["is not moved off its ids", "id,name\n1,Ann,x\n2,Bob,y\n", "id¦name¦ / 1¦Ann¦x / 2¦Bob¦y", { note: "more cells" }],
    ["may have # rows below it", "#hex,name\n#f00,red\nblue,blue\n", "#hex¦name / #f00¦red / blue¦blue"],
    [
      "lacks a label for R's row names",
      '"mpg"\t"cyl"\n"Mazda"\t21\t6\n"Fiat"\t32.4\t4\n',
      "¦mpg¦cyl / Mazda¦21¦6 / Fiat¦32.4¦4",
      { note: "row names" },
    ],
    ["is not moved by a separator at each row's end", "a,b\nx,1,\ny,2,\n", "a¦b / x¦1 / y¦2"],
    ["is the line after --skip", `a,b,c\n\nd,e,f\n${DAYS}`, DAY_ROWS, { args: ["--skip", "3"] }],
    [
      "is the first line with --skip 0",
      "# c\na,b\nx,y\n",
      "# c¦ / a¦b / x¦y",
      { args: ["--skip", "0"], note: "more cells" },
    ],
    ["is missing if --skip takes all", DAYS, "", { args: ["--skip", "9"], note: "leaves out every line" }],
    [
      "has notes that count skipped lines",
      "x\na,b\n1,2\n3,4,5\n",
      "a¦b¦ / 1¦2¦ / 3¦4¦5",
      { args: ["--skip", "1"], note: "stdin:4: " },
    ],
  ]));

describe("a Markdown code fence", () =>
  itReads([
    ["may hold CSV", `\`\`\`csv\n${DAYS}\`\`\`\n`, DAY_ROWS],
    ["may hold JSON", '\n~~~ json\n[{"a":1}]\n~~~', "a / 1"],
    [
      "may stand between sentences",
      `Here it is:\n\`\`\`\n${DAYS}\`\`\`\nEnjoy!\n`,
      DAY_ROWS,
      { note: "outside the code fence: Enjoy!" },
    ],
    ["is text inside a quoted cell", 'a,b\n1,"see\n```\nx\n```\n"\n', "a¦b / 1¦see / ¦``` / ¦x / ¦```"],
  ]));

describe("a random table in a random dialect", () => {
  const word = fc.stringMatching(/^[a-z]{1,5}$/);
  const awkward = fc.constantFrom(
    "a,b",
    "a, b",
    "a;b",
    "a|b",
    "1,50",
    '5" disk',
    '"q"',
    'say "hi", go',
    "x\ny",
    "é日",
    "#1",
    "c:\\d",
    "",
  );
  const cell = fc.oneof(word, fc.nat(999).map(String), awkward);
  const tables = fc.integer({ min: 2, max: 5 }).chain((length) =>
    fc.record({
      labels: fc.uniqueArray(word, { minLength: length, maxLength: length }),
      rows: fc.array(
        fc.array(cell, { minLength: length, maxLength: length }).filter((cells) => cells.some(Boolean)),
        { minLength: 1, maxLength: 6 },
      ),
    }),
  );
  const dialects = fc.record({
    separator: fc.constantFrom(",", ";", "\t", "|"),
    padding: fc.constantFrom("", " "),
    quotesAll: fc.boolean(),
    escapedQuote: fc.constantFrom('""', '\\"'),
    lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
    preamble: fc.constantFrom([], [], ["# made by hand", "#"], ["Stock"]),
    start: fc.constantFrom("", "\ufeff"),
  });

  function write(rows, { separator, padding, quotesAll, escapedQuote, lineEnd, preamble, start }) {
    const needsQuotes = (text) => quotesAll || text.includes(separator) || /["\n]/.test(text);
    const written = (text) => (needsQuotes(text) ? `"${text.replaceAll('"', escapedQuote)}"` : text);
    const lines = [...preamble, ...rows.map((cells) => cells.map(written).join(separator + padding))];
    return start + `${lines.join("\n")}\n`.replaceAll("\n", lineEnd);
  }

  it("reads back the same, or with a note of doubt", async () => {
    let [same, total] = [0, 0];
    await check(
      fc.asyncProperty(tables, dialects, async ({ labels, rows }, dialect) => {
        const read = await readTable(write([labels, ...rows], dialect));
        const expected = await readTable(
          JSON.stringify(
            rows.map((cells) => Object.fromEntries(labels.map((label, column) => [label, cells[column]]))),
          ),
        );
        const doubts = read.notes.replace(/.*Left out (?:2 comment lines|as a title: Stock \().*\n/, "");
        expect(read.status, read.notes).to.equal(0);
        if (doubts === "") expect(read.rows).to.deep.equal(expected.rows);
        total++;
        if (doubts === "") same++;
      }),
      300,
    );
    expect(same / total, "the share with no doubt").to.be.above(0.95);
  });
});

describe("colfmt fields", () => {
  it("reads the same dialects", async () => {
    const { stdout } = await colfmt(["fields", "--skip", "1"], { input: 'x\n"mpg"\t"cyl"\n"Fiat"\t32.4\t4\n' });
    expect(stdout).to.equal(":    Fiat\nmpg: 32.4\ncyl: 4\n");
  });
});
