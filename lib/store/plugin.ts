// A user's constraint system is checked when it is loaded, and fenced in while it runs.
import { runError, TccpError, textError } from '../source/diagnostic';
import type { ConstraintSystem, Solver } from './system';

const PREDICATE = /^[\p{Ll}\p{Lo}\p{Lm}][\p{L}\p{M}\p{N}_]*\/\d+$/u;
const SHAPE = 'a plug-in is an object { name, predicates, create(host) }';
const REQUIRED = ['tell', 'entails'] as const;
const VERDICTS = ['tell', 'bound', 'revise', 'entails'] as const;
const OTHERS = ['width', 'cases', 'project', 'sample', 'foresee', 'related', 'watch'] as const;

export function pluginSystem(plugin: unknown): ConstraintSystem {
  const system = checked(plugin);
  const { name, predicates, local } = system;
  return {
    name,
    predicates,
    local,
    owns: system.owns && fenced(name, 'owns', (constraint) => Boolean(system.owns!(constraint))),
    create: fenced(name, 'create', (host) => fencedSolver(name, system.create(host))),
  };
}

function checked(plugin: unknown): ConstraintSystem {
  const { name, predicates, create, owns } = Object(plugin) as Record<string, unknown>;
  if (typeof name !== 'string' || name === '')
    throw textError('a plug-in has no name', undefined, SHAPE);
  const refuse = (fault: string, hint = SHAPE): TccpError =>
    textError(`the plug-in ${name} ${fault}`, undefined, hint);
  if (typeof create !== 'function') throw refuse('has no function create');
  if (owns !== undefined && typeof owns !== 'function')
    throw refuse('has an owns that is no function');
  const isListed =
    Array.isArray(predicates) &&
    predicates.every((item) => typeof item === 'string' && PREDICATE.test(item));
  if (!isListed && (predicates !== undefined || !owns)) {
    throw refuse(
      'does not list its predicates',
      "write each with its number of arguments: predicates: ['leq/2']",
    );
  }
  return plugin as ConstraintSystem;
}

function fencedSolver(name: string, solver: Solver): Solver {
  const methods = Object(solver) as Record<string, unknown>;
  const missing = REQUIRED.find((method) => typeof methods[method] !== 'function');
  if (missing) throw new Error(`its solver has no method ${missing}`);
  if (methods.width && !methods.cases) throw new Error('its solver has width but no method cases');
  const safe: Record<string, unknown> = {};
  for (const method of [...VERDICTS, ...OTHERS]) {
    const original = methods[method];
    if (typeof original !== 'function') continue;
    const isVerdict = VERDICTS.some((verdict) => verdict === method);
    safe[method] = fenced(name, method, (...args: unknown[]) => {
      const result: unknown = original.apply(solver, args);
      if (isVerdict && typeof result !== 'boolean') throw new Error('it must return true or false');
      return result;
    });
  }
  return safe as unknown as Solver;
}

/** A function whose exceptions become run-time errors that name the plug-in. */
function fenced<A extends unknown[], R>(
  name: string,
  method: string,
  work: (...args: A) => R,
): (...args: A) => R {
  return (...args) => {
    try {
      return work(...args);
    } catch (thrown) {
      if (thrown instanceof TccpError) throw thrown;
      const reason = (thrown as Error | undefined)?.message ?? String(thrown);
      throw runError(`the plug-in ${name} failed in ${method}: ${reason}`);
    }
  };
}
