// What the manual's fragments take from an app around them.
import type * as skaml from 'skaml';
import type * as hosting from 'skaml/hosting';
import type { PageRequest } from 'skaml/mvux';
import type { TestApp } from 'skaml/testing';

interface Recipe {
  id: number;
}

declare global {
  const app: TestApp;
  const builder: hosting.HostBuilder;
  const calendar: skaml.CalendarView;
  const card: skaml.Border;
  const closeMenus: () => void;
  const container: skaml.RefreshContainer;
  const deleteFile: () => Promise<void>;
  const DetailsPage: typeof skaml.Page;
  const expect: typeof import('vitest').expect;
  const field: skaml.TextBox;
  const frame: skaml.Frame;
  const hasUnsavedWork: boolean;
  const holder: skaml.ContentControl;
  const host: Awaited<ReturnType<hosting.HostBuilder['build']>>;
  const list: skaml.ListView;
  const mails: { reload(): Promise<void> };
  const MainPage: typeof skaml.Page;
  const model: object;
  const openCard: (at: skaml.Point) => void;
  const page: skaml.Page;
  const photo: skaml.Image;
  const price: skaml.NumberBox;
  const recipe: Recipe;
  const RecipePage: typeof skaml.Page;
  const recipes: {
    ofTheDay(signal: AbortSignal): Promise<Recipe>;
    search(term: string, page: PageRequest, signal: AbortSignal): Promise<Recipe[]>;
    save(recipe: Recipe | undefined): Promise<void>;
  };
  const scroller: skaml.ScrollViewer;
  const SearchModel: new () => object;
  const SearchPage: typeof skaml.Page;
  const shell: skaml.Page;
  const transform: skaml.CompositeTransform;
  const tray: skaml.Border;
  const upload: (files: readonly unknown[]) => void;
  const xaml: string;
}
