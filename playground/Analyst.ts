import type { Analysis } from './analyze';
import type { Draft } from './Draft';

export type Answer = Analysis | { readonly failure: string };

const TIME_LIMIT_SECONDS = 5;
/** How long a newer draft waits for an older one, as a new worker takes time to start. */
const PATIENCE_MS = 400;
const TOO_SLOW = `The check was stopped after ${TIME_LIMIT_SECONDS} seconds. Does a regex backtrack without end?`;

/** Analyzes drafts in a worker that it can stop, since a regex from a stranger's link may never end. */
export class Analyst {
  private worker = this.start();
  private isBusy = false;
  private next: Draft | undefined;
  private timer: number | undefined;
  /** When the worker began on its draft. */
  private startedAt: number | undefined;

  /** `show` gets only the answer to the latest draft, so its ranges always fit the text. */
  constructor(private readonly show: (answer: Answer) => void) {}

  ask(draft: Draft): void {
    if (this.isBusy) {
      this.next = draft;
      this.setTimer();
      return;
    }
    this.isBusy = true;
    this.worker.postMessage(draft);
  }

  private start(): Worker {
    const worker = new Worker('worker.js', { type: 'module' });
    worker.onerror = () => this.finish({ failure: 'The checker did not load. Reload the page.' });
    worker.onmessage = ({ data }: MessageEvent<Answer | 'started'>) => {
      if (worker !== this.worker) return;
      if (data !== 'started') return this.finish(data);
      this.startedAt = performance.now();
      this.setTimer();
    };
    return worker;
  }

  private setTimer(): void {
    if (this.startedAt === undefined) return;
    const limit = this.next ? PATIENCE_MS : TIME_LIMIT_SECONDS * 1000;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.giveUp(), this.startedAt + limit - performance.now());
  }

  private giveUp(): void {
    this.worker.terminate();
    this.worker = this.start();
    this.finish({ failure: TOO_SLOW });
  }

  private finish(answer: Answer): void {
    const { next } = this;
    clearTimeout(this.timer);
    this.isBusy = false;
    this.next = this.startedAt = undefined;
    if (next) this.ask(next);
    else this.show(answer);
  }
}
