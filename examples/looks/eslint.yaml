# ESLint's stylish report. Each row is one of ESLint's messages, with its file's path.
severity: { 1: yellow, 2: red }
$defs:
  word: { 1: warning, 2: error }
report:
  $table: "{line:> dim}:{column:< dim} {$word[severity]:< $severity} {message} {ruleId:dim}"
  header: false
  group: filePath
  heading: "{filePath|relative:underline}"
  footer: "\n{(✖ {rows|count|plural('problem')}):bold red}"
  indent: 2
  drop: ruleId
