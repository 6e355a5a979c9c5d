// The parts of a generated module that are the same for every automaton.

/** How the module gives out `create`: to `require`, to `import`, or to whichever loads it. */
export type ModuleKind = 'commonjs' | 'esm' | 'either';

export const HEADER = `// A tcc program as a minimal automaton, written by tccp compile.
// create() starts a run, and its react(inputs) performs one instant and returns the outputs.
'use strict';
`;

export const READ_NAMES = `
/** The inputs as an object, from nothing, a Map, the name of a token, or several such names. */
function objectOf(inputs) {
  if (inputs instanceof Map) return Object.fromEntries(inputs);
  const names = typeof inputs === 'string' ? inputs.match(/[^\\s,]+/g) : inputs;
  const entries = Array.from(names ?? [], (name) => {
    if (TOKENS.includes(name)) return [name, true];
    throw new Error(\`\${String(name)} is none of the input tokens [\${TOKENS.join(', ')}]\`);
  });
  return Object.fromEntries(entries);
}
`;

export const READ_OWN = `
/** Every object inherits something under this name. */
function own(inputs, name) {
  return Object.hasOwn(inputs, name) ? inputs[name] : undefined;
}
`;

export const READ_VALUES = `
/** The digit of a value that is absent or is given as text. The domain's first value has \`first\`. */
function digitOf({ name, domain, first, texts, low, size }, value) {
  const text = String(value ?? '').trim();
  const index = texts ? texts.indexOf(text) : /^-?\\d+$/.test(text) ? Number(text) - low : -1;
  if (index >= 0 && index < size) return first + index;
  if (!['', 'absent', '⊥'].includes(text)) {
    throw new RangeError(\`\${text} is outside the domain of \${name}, \${domain}\`);
  }
  if (first === 0) throw new RangeError(\`the input \${name} needs a value in \${domain}\`);
  return 0;
}
`;

export const FAIL = `
function failure(end) {
  return Object.assign(new Error(\`the program has failed: \${end}\`), { end });
}
`;

export const EXPORTS: Readonly<Record<ModuleKind, string>> = {
  commonjs: `
module.exports.create = create;
`,
  esm: `
export { create };
export default { create };
`,
  either: `
if (typeof module === 'object') module.exports.create = create;

// The next line is never evaluated. An ES module reads a regular expression and two exports in it,
// and a script a division and a comment, so this file loads under any of .js, .cjs and .mjs.
0 && function () {} / await /[/*]/; export { create }; export default { create }; // */];
`,
};
