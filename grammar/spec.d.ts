// The build compiles spec.ne to spec.js.
import type { CompiledRules } from "nearley";

declare const rules: CompiledRules;
export default rules;
