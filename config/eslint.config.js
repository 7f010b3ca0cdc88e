import js from "@eslint/js";
import globals from "globals";

export default [
    { ignores: ["**/target/", "data/"] },
    js.configs.recommended,
    { languageOptions: { globals: globals.browser }, rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
    { files: ["system-tests/src/test/js/**"], languageOptions: { globals: globals.node } },
];
