import { loadXaml, Page, TabViewItem, TextBlock, UIElement, UserControl } from 'skaml';
import type { ContentDialog, Frame, LoadXamlOptions, NavigationEventArgs, TabView } from 'skaml';
import { SampleModel } from './sample-model.ts';

class NumberedPage extends Page {
  override onNavigatedTo({ parameter }: NavigationEventArgs): void {
    this.content = new TextBlock({ text: `Page ${parameter}`, fontSize: 40, verticalAlignment: 'Center' });
  }
}

/** The code-behind of the samples that say `x:Class="Gallery.SampleCode"`. */
class SampleCode extends UserControl {
  declare dialog: ContentDialog;
  declare frame: Frame;

  showDialog(): void {
    void this.dialog.showAsync();
  }

  addTab(tabs: TabView): void {
    const content = loadXaml(`<Border Background="{ThemeResource TabViewItemHeaderBackgroundSelected}">
      <TextBlock Text="A new document" Margin="16" /></Border>`);
    const tab = new TabViewItem({ header: 'Untitled', content });
    tabs.tabItems.add(tab);
    tabs.selectedItem = tab;
  }

  closeTab(tabs: TabView, { tab }: { tab: TabViewItem }): void {
    tabs.tabItems.remove(tab);
  }

  openNextPage(): void {
    this.frame.navigate(NumberedPage, this.frame.content ? this.frame.backStackDepth + 2 : 1);
  }

  goBack(): void {
    this.frame.goBack();
  }
}

/** Builds the very text that the gallery shows, with the samples' model and code. */
export function runSample(xaml: string, options: LoadXamlOptions): UIElement {
  const component = xaml.includes('x:Class="Gallery.SampleCode"') ? new SampleCode() : undefined;
  const content = loadXaml<unknown>(xaml, { ...options, component });
  if (!(content instanceof UIElement)) throw new TypeError('The root has to be an element, such as a Grid.');
  return new UserControl({ content, dataContext: new SampleModel() });
}
