import type { DeclaredInput } from '../check/program';
import { textError } from '../source/diagnostic';
import type { Limits } from '../source/limits';
import { textOf } from '../source/source';
import type { Domain } from '../syntax/expression';
import { add, compare, isInteger, isNumber, numeratorOf, subtract } from '../terms/number';
import { show } from '../terms/show';
import { constantOf } from './constant';
import type { Input, InputDomain } from './row';

/** A declared input, with its domain worked out. */
export function inputOf({ domain, ...declared }: DeclaredInput, limits: Limits): Input {
  return { ...declared, domain: domain && domainOf(domain, limits) };
}

/** The values of a domain that holds no variables. */
function domainOf(domain: Domain, limits: Limits): InputDomain {
  const text = textOf(domain.span).replace(/^in\s+/, '');
  if (domain.kind === 'set') {
    const listed = domain.values.map((value) => constantOf(value, limits));
    const byText = new Map(listed.map((value) => [show(value), value]));
    const values = [...byText.values()];
    return { text, size: values.length, at: (i) => values[i], has: (v) => byText.has(show(v)) };
  }
  const [low, high] = [domain.low, domain.high].map((bound) => {
    const value = constantOf(bound, limits);
    if (isNumber(value) && isInteger(value)) return value;
    throw textError(`a range needs integers, and this bound is ${show(value)}`, bound.span);
  });
  return {
    text,
    size: Math.max(0, Number(numeratorOf(subtract(high, low))) + 1),
    at: (index) => add(low, index),
    has: (v) => isNumber(v) && isInteger(v) && compare(low, v) <= 0 && compare(v, high) <= 0,
  };
}
