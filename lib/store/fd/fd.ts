// Memberships that wait for their operands.
import { IN_RANGE, isMembership } from '../../terms/constraint';
import { unlist } from '../../terms/list';
import { compare, isInteger, isNumber } from '../../terms/number';
import { deref, type Fact, type Struct } from '../../terms/term';
import { identical, unknownIn } from '../../terms/walk';
import type { ConstraintSystem } from '../system';

export const FD: ConstraintSystem = {
  name: 'fd',
  predicates: ['all_different/1'],
  local: true,
  owns: isMembership,
  create(host) {
    const entails = ({ name, args }: Struct): boolean => {
      const [term, low, high] = args.map(deref);
      if (name !== IN_RANGE) return unlist(low).items.some((item) => identical(item, term));
      return (
        isNumber(term) &&
        isNumber(low) &&
        isNumber(high) &&
        isInteger(term) &&
        compare(low, term) <= 0 &&
        compare(term, high) <= 0
      );
    };
    const revise = ({ constraint }: Fact): boolean =>
      unknownIn(constraint) !== undefined || host.entails(constraint);
    return { tell: revise, revise, entails };
  },
};
