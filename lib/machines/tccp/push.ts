import type { Expression } from '../../syntax/expression';
import { Var, type Origin, type Term } from '../../terms/term';
import type { Additions } from '../agents/additions';
import type { Frame, Layout } from '../agents/frame';
import { restOf } from '../agents/streams';
import { compileStream, compileTerm, IN_TELL } from '../agents/terms';

/** Tells `rest(S) = [value|_]`. */
type Push = (frame: Frame, value: Term, teller: Pick<Additions, 'equateCell'>) => void;

export function compilePush(stream: Expression, layout: Layout, origin: Origin): Push {
  const read =
    stream.kind === 'variable'
      ? compileStream(stream, layout)
      : compileTerm(stream, layout, IN_TELL);
  const names = layout.world.names!;
  const written = stream.kind === 'variable' ? stream.name : 'Stream';
  let tails = names.of(written);
  return (frame, value, teller) => {
    const list = read(frame);
    const rest = restOf(list);
    // A trace calls the tails of a stream by the stream's name.
    const name = (list instanceof Var ? list.name : undefined) ?? written;
    if (name !== tails.name) tails = names.of(name);
    if (rest instanceof Var && !rest.name) tails.adopt(rest);
    teller.equateCell(rest, value, tails.fresh(), origin);
  };
}
