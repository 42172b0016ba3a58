const js = require("@eslint/js");
const globals = require("globals");

module.exports = [
  js.configs.recommended,
  {rules: {"eqeqeq": "error", "no-var": "error", "prefer-const": "error"}},
  {files: ["prover/serve/**", "prover/web/*.js", "prover/web/page/**"], languageOptions: {globals: globals.browser}},
  {files: ["tests/**", "prover/web/assemble.js", "prover/web/*.cjs", "prover/web/package/**"], languageOptions: {globals: globals.node}},
];
