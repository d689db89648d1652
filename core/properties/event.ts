export type Handler<Sender, Args> = (sender: Sender, args: Args) => unknown;

/** Handlers run in the order they were added. One added or removed during a raise counts from the next. */
export class TypedEvent<Sender, Args = undefined> {
  /** @internal */
  handlers: readonly Handler<never, never>[] = [];

  /** Returns a function that removes the handler. */
  add(handler: Handler<Sender, Args>): () => void {
    this.handlers = [...this.handlers, handler];
    return () => this.remove(handler);
  }

  remove(handler: Handler<Sender, Args>): void {
    const index = this.handlers.lastIndexOf(handler);
    this.handlers = this.handlers.filter((_, at) => at !== index);
  }

  raise(sender: Sender, args: Args): void {
    for (const handler of this.handlers) (handler as Handler<Sender, Args>)(sender, args);
  }
}
