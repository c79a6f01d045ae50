export const HELP = `Usage:
  colfmt SPEC VALUE...            style the values, one item of the spec for each
  colfmt SPEC                     style the columns of stdin; the last item takes the rest
  colfmt highlight PATTERN SPEC ...
                                  style the matches, or their groups, in stdin
  colfmt explain SPEC             say what each item means
  colfmt check FILE...            list the faults of theme files, or show their styles
  colfmt strip [FILE...]          remove escape sequences
  colfmt html [FILE...]           turn styled text into a web page
  colfmt svg [FILE...]            turn styled text into a picture
  colfmt list                     show every name, letter and palette colour

Options:
  -n, --no-newline                print no newline after the values
  -d, --delimiter TEXT            split columns at TEXT, not at white space
      --theme FILE                allow this theme's names in place of a SPEC
      --key KEY                   the section of a file that holds the theme
      --json                      check: print the faults as JSON
  -i, --ignore-case               highlight: match in any letter case
  -F, --fixed-strings             highlight: patterns are literal text
      --line                      highlight: style each whole line that matches
      --refresh                   highlight: drop the input's own styles
      --classes                   html: classes in place of inline styles
      --fragment                  html: only what goes inside <pre>
      --color WHEN                auto (the default), always or never
  -h, --help
      --version
  --                              what follows is no option

A spec has one item for each value, with commas between: y,rb or "yellow,bold red".

Examples:
  colfmt y,rb "Name: " Ann
  ps aux | colfmt c,y,_
  tail -f app.log | colfmt highlight 'ERROR|FATAL' wbor '(\\w+)=(\\S+)' y,rb
`;
