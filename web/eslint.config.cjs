const js = require("@eslint/js");
const globals = require("globals");

module.exports = [
  js.configs.recommended,
  {rules: {"eqeqeq": "error", "no-var": "error", "prefer-const": "error"}},
  {files: ["prover/**", "web/*.js", "web/page/**"], languageOptions: {globals: globals.browser}},
  {files: ["tests/**", "web/assemble.js", "web/*.cjs", "web/package/**"], languageOptions: {globals: globals.node}},
];
