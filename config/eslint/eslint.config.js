// Run from the repository's root by ScriptLintTest, which installs these packages beside a copy.
import { readFileSync, readdirSync } from "node:fs";
import js from "@eslint/js";
import globals from "globals";

// The page's scripts are joined into one, so each sees what the others declare at their top level.
const PAGE = "analysis/src/main/resources/org/residua/analysis/plot/page";
const scripts = readdirSync(PAGE)
  .filter((name) => name.endsWith(".js"))
  .map((name) => ({ path: `${PAGE}/${name}`, text: readFileSync(`${PAGE}/${name}`, "utf8") }));
const declared = ({ text }) =>
  Array.from(text.matchAll(/^(?:function|const) (\w+)/gm), (match) => match[1]);

function amongTheOthers(script) {
  const others = scripts.filter((other) => other !== script);
  const shared = declared(script).filter((name) =>
    others.some(({ text }) => new RegExp(`\\b${name}\\b`).test(text)),
  );
  const names = ["echarts", ...others.flatMap(declared)];
  return {
    files: [script.path],
    languageOptions: { globals: Object.fromEntries(names.map((name) => [name, "readonly"])) },
    rules: { "no-unused-vars": ["error", { varsIgnorePattern: `^(${shared.join("|")})$` }] },
  };
}

export default [
  js.configs.recommended,
  {
    languageOptions: { ecmaVersion: 2022, sourceType: "script", globals: globals.browser },
    rules: {
      curly: "error",
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "The user's names must stay text: use element() or textContent.",
        })),
      ],
    },
  },
  ...scripts.map(amongTheOthers),
];
