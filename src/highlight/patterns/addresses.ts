import { BRACKETED_IPV6, CHAIN_END, CHAIN_START, FOUR_OCTETS, IPV4, IPV6 } from "./ip.js";
import { either, HEX, raw, WORD, WORD_END } from "./parts.js";
import { NOT_DEEP_IN_PATH, NOT_IN_FILE_NAME, NOT_IN_PATH } from "./paths.js";

const LABEL = raw`[${WORD}-]{1,63}`;
const TOP_LEVEL_DOMAIN = raw`[a-zA-Z]{2,24}${WORD_END}(?![.-]\w)`;

/** Versions can have four parts too. */
const NOT_A_VERSION = [
  raw`(?<!\w\.|~)`, // 1.2.3.4.5, and Windows' amd64~~6.1.1.0
  raw`(?<![Vv]ersion[ =:] ?)`, // Version=4.0.0.0
  raw`(?!(?<=[a-z]\/)[1-9]\d{0,2}\.0\.0\.0(?![:/]))`, // Chrome/120.0.0.0
].join("");

/** `192.0.2.7.dsl.example.net`, a host that is named after its address. */
const HOST_NAMED_BY_IPV4 = raw`(?<!\w-)${FOUR_OCTETS}(?:\.${LABEL}){1,8}\.${TOP_LEVEL_DOMAIN}`;

/** An IPv4 address that is not the start of a host's or a file's name. */
const LONE_IPV4 = raw`(?!${FOUR_OCTETS}\.[a-z])${IPV4}${NOT_IN_FILE_NAME}`;

/** `00:1a:2b:3c:4d:5e`, `00-1A-2B-3C-4D-5E` */
const MAC = either(`${HEX}{2}(?::${HEX}{2}){5}${CHAIN_END}`, raw`(?<!\w-)${HEX}{2}(?:-${HEX}{2}){5}(?!-?\w)`);

/** These end systemd's units and pictures, which only look like addresses: `getty@tty1.service`, `logo@2x.png`. */
const NOT_A_DOMAIN = either(
  "service|socket|target|timer|mount|automount|slice|scope|path|device|swap",
  "png|jpe?g|gif|svg|webp|js|tgz",
);

/** `ops@example.com` */
const EMAIL = raw`[${WORD}.+-]{1,64}@(?:${LABEL}\.){1,8}(?!${NOT_A_DOMAIN}\b)${TOP_LEVEL_DOMAIN}`;

// Quick tests, which spare most of a line the slower guards that follow them.
const MAY_BE_IPV4 = raw`(?=\d{1,3}\.\d{1,3}\.)`;
const MAY_BE_HEX_GROUPS = `(?=${HEX}{0,4}:${HEX}{0,4}:|${HEX}{2}-${HEX}{2}-)`;
const MAY_BE_EMAIL = `(?<![.+-])(?=[${WORD}.+-]+@)`;

/** An IPv4, IPv6, MAC or email address. */
export const ADDRESS =
  `(?<![${WORD}])` +
  either(
    MAY_BE_IPV4 + NOT_A_VERSION + NOT_DEEP_IN_PATH + either(HOST_NAMED_BY_IPV4, LONE_IPV4),
    MAY_BE_HEX_GROUPS + CHAIN_START + NOT_DEEP_IN_PATH + either(IPV6, MAC),
    BRACKETED_IPV6,
    MAY_BE_EMAIL + EMAIL + NOT_IN_PATH,
  );
