// The library, in a worker. If a worker has to be ended, the next call starts another.
import { error, note, TccpError } from '../../source/diagnostic';
import { Source } from '../../source/source';
import type { Reply, Service } from '../worker/main';

/** What a call throws if the user has stopped it, and if nobody wants its answer any more. */
const STOPPED = new TccpError('limit', [note('stopped in the middle of the work, which is lost')]);
export const OUTDATED = new TccpError('limit', []);

/** The milliseconds that a worker has to stop by itself. */
const PATIENCE = 1500;

const BROKEN =
  location.protocol === 'file:'
    ? error(
        'a page opened from a file cannot run programs',
        undefined,
        "put its folder on a web server, or use 'tccp playground'",
      )
    : error('the worker that runs programs has failed', undefined, 'reload the page');

interface Call {
  resolve(value: never): void;
  reject(reason: TccpError): void;
}

export class Engine {
  /** How far the work under way has come, in words. */
  progress = '';
  private worker?: Worker;
  private readonly calls = new Map<number, Call>();
  private count = 0;

  /** `onChange` hears when work starts, progresses and ends. */
  constructor(private readonly onChange: () => void) {}

  get isBusy(): boolean {
    return this.calls.size > 0;
  }

  call<Name extends keyof Service>(
    name: Name,
    ...args: Parameters<Service[Name]>
  ): Promise<Awaited<ReturnType<Service[Name]>>> {
    return new Promise((resolve, reject) => {
      const id = this.count++;
      this.calls.set(id, { resolve, reject });
      this.report('');
      try {
        (this.worker ??= this.start()).postMessage({ id, name, args });
      } catch {
        this.end(new TccpError('run', [BROKEN]));
      }
    });
  }

  /** Long work ends with what it has. Work that does not listen is ended with its worker. */
  interrupt(): void {
    const ids = [...this.calls.keys()];
    this.worker?.postMessage('interrupt');
    setTimeout(() => ids.some((id) => this.calls.has(id)) && this.abandon(STOPPED), PATIENCE);
  }

  /** Ends the work under way, if there is any. */
  abandon(reason = OUTDATED): void {
    if (this.isBusy) this.end(reason);
  }

  private end(reason: TccpError): void {
    if (this.worker) {
      this.worker.onmessage = this.worker.onerror = null;
      this.worker.terminate();
    }
    this.worker = undefined;
    for (const { reject } of this.calls.values()) reject(reason);
    this.calls.clear();
    this.report('');
  }

  private report(progress: string): void {
    this.progress = progress;
    this.onChange();
  }

  private start(): Worker {
    const worker = new Worker('worker.js', { type: 'module' });
    worker.onerror = () => this.end(new TccpError('run', [BROKEN]));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    return worker;
  }

  private receive(reply: Reply): void {
    if ('progress' in reply) return this.report(reply.progress);
    reviveSources(reply);
    const call = this.calls.get(reply.id)!;
    this.calls.delete(reply.id);
    this.report('');
    if ('value' in reply) call.resolve(reply.value as never);
    else call.reject(new TccpError('text', reply.diagnostics));
  }
}

/** A message keeps the fields of an object, but not its class. */
function reviveSources(message: object): void {
  const parts: unknown[] = [message];
  for (const part of parts) {
    if (typeof part !== 'object' || part === null) continue;
    if ('firstLine' in part && typeof part.firstLine === 'number')
      Object.setPrototypeOf(part, Source.prototype);
    else for (const inner of Object.values(part)) parts.push(inner);
  }
}

/** For `catch` blocks around a call. */
export function diagnosticsOf(thrown: unknown): TccpError['diagnostics'] {
  if (thrown instanceof TccpError) return thrown.diagnostics;
  throw thrown;
}
