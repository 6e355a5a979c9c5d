import { equal } from '../terms/constraint';
import { Var, type Struct, type Term } from '../terms/term';

/** Puts a new variable for each piece of arithmetic in a tree, and defines it by an equation. */
export function purify(tree: Struct): { pure: Struct; definitions: Struct[] } {
  const definitions: Struct[] = [];
  const names = new Map<Term, Term>();
  const holders = [tree];
  for (const holder of holders) {
    for (const arg of holder.args as readonly Struct[]) {
      if (!arg.computes) continue;
      if (!arg.isOperation) holders.push(arg);
      else if (!names.has(arg)) {
        names.set(arg, new Var());
        definitions.push(equal(names.get(arg)!, arg));
      }
    }
  }
  for (const holder of holders.reverse()) {
    names.set(holder, holder.with(holder.args.map((arg) => names.get(arg) ?? arg)));
  }
  return { pure: names.get(tree) as Struct, definitions };
}
