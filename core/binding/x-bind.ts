import { untracked } from '@preact/signals-core';
import type { BuildContext } from '../markup/build-context.ts';
import type { Slot } from '../markup/compile-object.ts';
import type { CompileScope } from '../markup/compile-scope.ts';
import { diagnostic, MarkupFault, XamlError, type Diagnostic } from '../markup/diagnostic.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import type { Handler } from '../properties/event.ts';
import type { Expression, RefreshCause } from '../properties/expression.ts';
import type { Property } from '../properties/property.ts';
import { Precedence } from '../properties/value-store.ts';
import { callChain, firstSteps, readChain, writeChain, type BindRoots } from './bind-evaluation.ts';
import { bindPath, type BindPath, type Chain } from './bind-path.ts';
import { Binding, BindingExpression, bindingMode, type BindingMode } from './binding.ts';
import { dataContextProperty } from './data-context.ts';
import { hasStep, missingStep, PathFault, unwrap, type Watch } from './path-walk.ts';

/** The `bindings` of a code-behind class whose markup uses `{x:Bind}`. */
export class Bindings {
  /** @internal Those whose targets are in a window. The others compare `updates` when they come back. */
  readonly live = new Set<XBindExpression>();
  /** @internal */
  updates = 0;

  /** Reads every `{x:Bind}` outside templates again, the one-time ones too. */
  update(): void {
    this.updates++;
    for (const expression of [...this.live]) if (this.live.has(expression)) expression.refresh('connected');
  }
}

const bindingsByComponent = new WeakMap<object, Bindings>();

function bindingsOf(component: object): Bindings {
  if (!bindingsByComponent.has(component)) bindingsByComponent.set(component, new Bindings());
  return bindingsByComponent.get(component)!;
}

const notOfXBind = ['source', 'elementName', 'relativeSource'];

/** `{x:Bind}`: a path or a call from the code-behind, a data template's item or a control template's control. */
export class XBind extends Binding {
  static override readonly memberTypes = {
    ...Object.fromEntries(Object.entries(Binding.memberTypes).filter(([name]) => !notOfXBind.includes(name))),
    path: bindPath,
    bindBack: bindPath,
  } as unknown as typeof Binding.memberTypes;

  declare path: BindPath | null;
  /** The method that takes a two-way binding's value. */
  bindBack: BindPath | null = null;
  override mode = null as unknown as BindingMode;
  bindings: Bindings | null = null;
  isInDataTemplate = false;
  #component: object | null = null;
  #preview = false;

  override provideValue(context: BuildContext, _slot?: Slot, scope?: CompileScope): unknown {
    const { inTemplate, bindMode } = scope!.around;
    const { run } = context;
    this.names = context.names;
    this.mode ??= bindingMode.convert(bindMode ?? 'OneTime');
    this.isInDataTemplate = inTemplate === 'data';
    this.#component = run.component;
    this.#preview = run.options.preview ?? false;
    const { start } = this.chain;
    if (this.mode === 'TwoWay' && start && 'method' in start && !this.bindBack) {
      throw new MarkupFault('bad-value', 'A two-way {x:Bind} to a function needs BindBack.');
    }
    if (run.component && !inTemplate) {
      this.bindings = bindingsOf(run.component);
      (run.component as { bindings?: unknown }).bindings ??= this.bindings;
    } else if (!inTemplate) {
      run.later(() => {
        const fault = this.#missingCode();
        if (fault) run.report(fault);
      });
    }
    return this;
  }

  get chain(): Chain {
    return this.path?.chain ?? { steps: [] };
  }

  /** What its paths start from now. */
  roots(watch?: Watch): BindRoots {
    const names = this.names!;
    const { root } = names;
    const item = this.isInDataTemplate && root instanceof DependencyObject;
    const owner = names.templatedParent ?? this.#component ?? root;
    return { source: item ? root.valueUpTo(dataContextProperty, Precedence.theme) : owner, names, watch };
  }

  /** A constructor may add members after loading its markup, so a code-behind is asked only in a window. */
  hasItsCode(target: DependencyObject): boolean {
    const fault = this.isInDataTemplate || this.names!.templatedParent ? null : this.#missingCode();
    if (fault && this.#component) {
      if (this.#preview) target.surface?.report(fault);
      else target.surface?.reportError(new XamlError(fault));
    }
    return !fault;
  }

  /** For an event. A method gets the sender and the arguments, unless the path gives others. */
  handlerOn(target: DependencyObject): Handler<unknown, unknown> {
    const { chain } = this;
    const isCall = chain.start && chain.steps.length === 0;
    target.whenConnected(() => this.hasItsCode(target));
    return (sender, args) => {
      try {
        if (!this.hasItsCode(target)) return undefined;
        return isCall ? readChain(chain, this.roots()) : callChain(chain, [sender, args], this.roots());
      } catch (error) {
        if (!(error instanceof PathFault)) throw error;
        return target.surface?.report(diagnostic('binding', `{x:Bind ${this.path}}: ${error.message}`, this.place));
      }
    };
  }

  override createExpression(target: DependencyObject, property: Property, precedence: Precedence): Expression {
    return new XBindExpression(this, target, property, precedence);
  }

  #missingCode(): Diagnostic | null {
    const { source, names } = this.roots();
    const steps = [this.chain, this.bindBack?.chain].flatMap((chain) => (chain ? firstSteps(chain) : []));
    const missing = untracked(() =>
      steps.find((step) => !(source && hasStep(source, step)) && names.follow(step.name) === undefined),
    );
    if (!missing) return null;
    const cause = this.#component
      ? missingStep(source, missing).message
      : `"${missing.name}" is missing, as the markup has no code-behind. For the data context, write {Binding}.`;
    return diagnostic('missing-code', `{x:Bind ${this.path}}: ${cause}`, this.place);
  }
}

class XBindExpression extends BindingExpression {
  declare readonly parentBinding: XBind;
  #stopWatchingItem: (() => void) | null = null;
  #readFrom: unknown = undefined;
  #updates = 0;

  override refresh(cause: RefreshCause): void {
    const { parentBinding: binding, target } = this;
    if (cause === 'theme' || (cause === 'data-context' && !binding.isInDataTemplate)) return;
    const { source } = binding.roots();
    const { bindings, mode } = binding;
    const isNew = source !== this.#readFrom || this.#updates !== (bindings?.updates ?? 0);
    this.#readFrom = source;
    this.#updates = bindings?.updates ?? 0;
    if (isNew || (cause === 'connected' && mode !== 'OneTime')) {
      if (binding.hasItsCode(target)) this.evaluate(mode !== 'OneTime');
      else this.supply(this.fallback);
    }
    this.#listen();
  }

  override release(): void {
    super.release();
    this.parentBinding.bindings?.live.delete(this);
    this.#stopWatchingItem?.();
    this.#stopWatchingItem = null;
  }

  protected override evaluate(follow: boolean): void {
    super.evaluate(follow);
    this.#listen();
  }

  protected override describe(): string {
    return `{x:Bind ${this.parentBinding.path ?? ''}} on ${this.property.xamlName}`;
  }

  protected override resolveSource(): unknown {
    return this.parentBinding.roots().source;
  }

  protected override readSource(watch: Watch | undefined): unknown {
    return readChain(this.parentBinding.chain, this.parentBinding.roots(watch));
  }

  protected override writeSource(convert: (current: unknown) => unknown): void {
    const binding = this.parentBinding;
    if (!binding.hasItsCode(this.target)) return;
    if (!binding.bindBack) return writeChain(binding.chain, binding.roots(), convert);
    callChain(binding.bindBack.chain, [convert(unwrap(this.readSource(undefined)))], binding.roots());
  }

  /** A target under a data context of its own is not told of a new item, so it watches the template's root. */
  #listen(): void {
    const { parentBinding: binding, target } = this;
    if (!target.surface) return;
    binding.bindings?.live.add(this);
    const { root } = binding.names!;
    if (!binding.isInDataTemplate || target.getValue(dataContextProperty) === this.#readFrom) return;
    if (root instanceof DependencyObject) {
      this.#stopWatchingItem ??= root.watchProperty(dataContextProperty, () => this.refresh('data-context'));
    }
  }
}
