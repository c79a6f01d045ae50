// IP addresses. They have a file of their own because paths must know them too.
import { either, HEX, optional, raw, WORD_END } from "./parts.js";

const OCTET = raw`(?:25[0-5]|2[0-4]\d|[01]?\d?\d)`;
const PORT = raw`:\d{1,5}`;
/** The `/24` of a network. */
const PREFIX_LENGTH = raw`\/\d{1,3}`;

/** `10.0.0.1` */
export const FOUR_OCTETS = raw`${OCTET}(?:\.${OCTET}){3}`;

/** `10.0.0.1`, `10.0.0.1:80`, `10.0.0.0/8`, but no part of `1.2.3.4.5` */
export const IPV4 = raw`${FOUR_OCTETS}${optional(PORT, PREFIX_LENGTH)}${WORD_END}(?!\.\d)`;

const GROUP = `${HEX}{1,4}`;
const GROUPS = `${GROUP}(?::${GROUP}){0,6}`;
/** The `%eth0` of a link-local address. */
const ZONE = raw`%\w{1,16}`;

const IPV6_FORMS = either(
  `(?:${GROUP}:){6}${either(FOUR_OCTETS, `${GROUP}:${GROUP}`)}`, // 2001:db8:0:0:0:0:0:1
  `${optional(GROUPS)}::(?:${GROUP}:){0,5}${FOUR_OCTETS}`, // ::ffff:10.0.0.1
  `${optional(GROUPS)}::${optional(GROUPS)}`, // 2001:db8::1
);

/** A digit tells an address from a name in C++ or Rust, such as `Face::add`. */
const HAS_DIGIT = raw`(?=[a-fA-F:]{0,12}\d)`;

// An address is never a part of a longer chain of groups, such as a key's fingerprint. It may follow a label: `en0:fe80::1`.
export const CHAIN_START = raw`(?<!\b${GROUP}:|::)`;
export const CHAIN_END = raw`${WORD_END}(?!:${GROUP}\b|::|\.\d)`;

/** `fe80::1%eth0`, `2001:db8::/32`, and with a port as Java prints it, `0:0:0:0:0:0:0:0:2181` */
export const IPV6 = `${HAS_DIGIT}${IPV6_FORMS}${optional(ZONE)}${optional(PORT, PREFIX_LENGTH)}${CHAIN_END}`;

/** `[::1]:80` */
export const BRACKETED_IPV6 = raw`\[${IPV6_FORMS}${optional(ZONE)}\]${PORT}${WORD_END}`;
