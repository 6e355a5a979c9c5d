// The definitions of streams, on the whole stream.
const { isKnown, unlist } = require('./herbrand');

/** The last fully known element of a list. Any other term is its own value, once it is known. */
function currentOf(term) {
  const { items } = unlist(term);
  return (items.length > 0 ? items : [term]).findLast(isKnown);
}

/**
 * Reads a variable, given the reading of the instant before. A stream ticks when its current value
 * is a later element than before, and any other variable once. A stream stays one if it is closed.
 */
function follow(term, before = { place: -1 }) {
  const { items, tail } = unlist(term);
  const isStream = before.isStream || (items.length > 0 && Boolean(tail.variable));
  const elements = isStream ? items : [term];
  const place = elements.findLastIndex(isKnown);
  return { isStream, place, value: elements[place], ticks: place > before.place };
}

module.exports = { currentOf, follow };
