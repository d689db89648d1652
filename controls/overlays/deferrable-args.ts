/** The arguments of an event that a handler can cancel, also after waiting for something. */
export class DeferrableEventArgs {
  cancel = false;
  #pending = 0;
  #then: (() => void) | null = null;

  /** Holds the control until `complete` is called. */
  getDeferral(): { complete(): void } {
    let completed = false;
    this.#pending++;
    return {
      complete: () => {
        if (completed) return;
        completed = true;
        if (--this.#pending === 0) this.#then?.();
      },
    };
  }

  /** @internal Runs `action` once no deferral is open, which may be now. */
  whenAnswered(action: () => void): void {
    if (this.#pending === 0) return action();
    this.#then = () => {
      this.#then = null;
      action();
    };
  }
}
