# pino-pretty, with one field on each line.
log:
  line: "{?[{time|time}] }{level|upper:$level}{? ({pid})}: {msg:cyan}{...|lines}"
