import { Col } from "colfmt";

console.log(Col.red("x"));
