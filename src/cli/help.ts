export const HELP = `Usage:
  colfmt SPEC VALUE...            style the values, one item of the spec for each
  colfmt SPEC                     style the columns of stdin; the last item takes the rest
  colfmt explain SPEC             say what each item means
  colfmt check FILE...            list the faults of theme files, or show their styles
  colfmt strip [FILE...]          remove escape sequences
  colfmt list                     show every name, letter and palette colour

Options:
  -n, --no-newline                print no newline after the values
  -d, --delimiter TEXT            split columns at TEXT, not at white space
      --theme FILE                allow this theme's names in place of a SPEC
      --key KEY                   the section of a file that holds the theme
      --json                      check: print the faults as JSON
      --color WHEN                auto (the default), always or never
  -h, --help
      --version
  --                              what follows is no option

A spec has one item for each value, with commas between: y,rb or "yellow,bold red".

Examples:
  colfmt y,rb "Name: " Ann
  ps aux | colfmt c,y,_
`;
