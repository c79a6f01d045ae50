// The build compiles line.ne to line.js.
import type { CompiledRules } from "nearley";

declare const rules: CompiledRules;
export default rules;
