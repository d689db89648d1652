import { Application, loadComponent, Page, XamlError } from 'skaml';
import type { Diagnostic, InfoBar, ScrollViewer, Signal, TextBox } from 'skaml';
import markup from './PlaygroundPage.xaml';
import { runSample } from './sample-code.ts';

export const firstDraft = `<StackPanel Spacing="16">
  <TextBlock Text="Hello from Skaml" FontSize="28"
    FontWeight="SemiBold" />
  <Slider x:Name="round" Header="Corners"
    Maximum="60" Value="24" />
  <Rectangle Height="120" Fill="#5B5BD6"
    RadiusX="{Binding Value, ElementName=round}"
    RadiusY="{Binding Value, ElementName=round}" />
  <Button Content="{Binding Clicks}"
    Command="{Binding Count}"
    Style="{StaticResource AccentButtonStyle}" />
</StackPanel>`;

type Fault = Pick<Diagnostic, 'code' | 'message' | 'line' | 'column'>;

/** A page pasted from an app lacks its code and files, and is still worth showing. */
const isWarning = ({ code }: Fault): boolean => /^(missing-|unsupported|binding)/.test(code);

const faultOf = (error: unknown): Fault =>
  error instanceof XamlError
    ? error.diagnostic
    : { code: 'bad-value', message: (error as Error).message, line: 1, column: 1 };

/** Runs its text on each edit. While the text has an error, the last good page stays. */
export class PlaygroundPage extends Page {
  declare editor: TextBox;
  declare stage: ScrollViewer;
  declare faultBar: InfoBar;
  readonly #draft: Signal<string>;
  #faults: Fault[] = [];

  constructor(draft: Signal<string>) {
    super();
    this.#draft = draft;
    loadComponent(this, markup);
    this.editor.text = draft.value;
    this.editor.textChanged.add(() => this.#run());
    this.loaded.add(() => this.#run());
  }

  moveCaretToFault(): void {
    const { line, column } = this.#worstFault!;
    const linesBefore = this.editor.text.split(/(?<=\r\n|\r(?!\n)|\n)/, line - 1);
    this.editor.focus();
    this.editor.select(Math.min(linesBefore.join('').length + column - 1, this.editor.text.length), 0);
  }

  #run(): void {
    const xaml = (this.#draft.value = this.editor.text);
    const faults: Fault[] = (this.#faults = []);
    const report = (fault: Fault): void => {
      faults.push(fault);
      this.#showFault();
    };
    const lastGood = this.stage.content;
    // Templates are built in layout, whose faults go to the application.
    const stopListening = Application.current?.unhandledException.add((_, args) => {
      args.handled = true;
      report(faultOf(args.exception));
    });
    try {
      this.stage.content = runSample(xaml, { preview: true, onDiagnostic: report });
      this.updateLayout();
    } catch (error) {
      report(faultOf(error));
    }
    stopListening?.();
    if (!faults.every(isWarning)) this.stage.content = lastGood;
    this.#showFault();
  }

  get #worstFault(): Fault | undefined {
    return this.#faults.find((fault) => !isWarning(fault)) ?? this.#faults[0];
  }

  #showFault(): void {
    const fault = this.#worstFault;
    this.faultBar.isOpen = fault !== undefined;
    if (!fault) return;
    this.faultBar.severity = isWarning(fault) ? 'Warning' : 'Error';
    this.faultBar.title = `Line ${fault.line}, column ${fault.column}`;
    this.faultBar.message = fault.message;
  }
}
