import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { Col } from "colfmt";

assert.equal(createRequire(import.meta.url)("colfmt").Col, Col, "import and require give one instance");
console.log(Col("Name: ", "Ann").fmt("y,rb"));
