/** Keeps the calls that one read has waiting within the option `concurrency`. */
export class Gate {
  private readonly queue: ((() => void) | undefined)[] = [];
  private head = 0;

  constructor(private vacancies: number) {}

  get isFull(): boolean {
    return this.vacancies <= 0;
  }

  enter(): void {
    this.vacancies--;
  }

  /** Settles once a place has come free. The place is kept until `leave` is called for it. */
  queueUp(): Promise<void> {
    return new Promise((resolve) => this.queue.push(resolve));
  }

  /** The read is over, so no other call is to start. */
  shut(): void {
    this.vacancies = -Infinity;
  }

  leave(): void {
    const next = this.queue[this.head];
    if (++this.vacancies <= 0 || next === undefined) return;
    this.queue[this.head++] = undefined;
    this.enter();
    next();
  }
}
