// A key is a state as bytes: its terms in prefix order, with variables numbered by first visit.
// Each node is one variable-length integer, whose low bits give its kind.

export const KIND_BITS = 2;

/** The rest of the integer is twice a natural number, or one less than twice a negative one's size. */
export const INTEGER = 0;
/** The rest is 0 for `_`, 1 for a large number whose digits follow, and else a variable's number + 2. */
export const VARIABLE = 1;
export const ATOM = 2;
export const STRUCT = 3;

export const WILDCARD = 0;
export const LARGE_NUMBER = 1;
export const FIRST_VARIABLE = 2;

/** Integers from this size on are written as digits. */
export const SMALL = 2 ** 27;
