import pino from "pino";

const logger = pino({
  customLevels: { audit: 70 },
  messageKey: "text",
  transport: { target: "colfmt/log", options: { colorize: false } },
});
logger.info({ port: 8080 }, "listening");
logger.audit({ user: "ann" }, "signed in");
process.exit(0);
