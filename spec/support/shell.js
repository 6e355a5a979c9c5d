/** The words of a command line, as a POSIX shell splits them. It expands nothing. */
function wordsOf(line) {
  const words = line.match(/(?:'[^']*'|"[^"]*"|\\.|[^\s'"\\])+/g) ?? [];
  return words.map((word) =>
    word.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, (_, single, double, escaped) => {
      return single ?? double ?? escaped;
    }),
  );
}

module.exports = { wordsOf };
