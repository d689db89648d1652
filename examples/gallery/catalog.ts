// The gallery's pages are Markdown: `#` is a group, `##` a page, and `###` a sample with its XAML in a fence.
import type { SymbolName } from 'skaml';
import buttons from './pages/buttons.md?raw';
import collections from './pages/collections.md?raw';
import data from './pages/data.md?raw';
import designSystems from './pages/design-systems.md?raw';
import drawing from './pages/drawing.md?raw';
import layout from './pages/layout.md?raw';
import navigation from './pages/navigation.md?raw';
import overlays from './pages/overlays.md?raw';
import status from './pages/status.md?raw';
import text from './pages/text.md?raw';
import toolkit from './pages/toolkit.md?raw';
import values from './pages/values.md?raw';

export interface Sample {
  readonly title: string;
  readonly xaml: string;
  /** Its fence says `xml wide`: it stands above its source, not beside it. */
  readonly isWide: boolean;
}

export interface Topic {
  readonly title: string;
  readonly summary: string;
  readonly samples: readonly Sample[];
}

export interface Group {
  readonly title: string;
  readonly summary: string;
  readonly icon: SymbolName;
  readonly color: string;
  readonly topics: readonly Topic[];
}

/** A heading, the paragraph below it, and the text of each section one level down. */
function readSection(markdown: string, inner: string): { title: string; summary: string; parts: string[] } {
  const [head, ...parts] = markdown.split(`\n${inner} `);
  const [title, summary] = head.replace(/^# /, '').trim().split('\n\n');
  return { title, summary, parts };
}

function readSample(markdown: string): Sample {
  const match = /^(.+)\s+```xml( wide)?\n([^]*?)\n```/.exec(markdown);
  if (!match) throw new Error(`The sample "${markdown.split('\n')[0]}" has no xml fence below its heading.`);
  return { title: match[1], isWide: Boolean(match[2]), xaml: match[3] };
}

function readTopic(markdown: string): Topic {
  const { parts, ...head } = readSection(markdown, '###');
  return { ...head, samples: parts.map(readSample) };
}

function readGroup(markdown: string, icon: SymbolName, color: string): Group {
  const { parts, ...head } = readSection(markdown.replaceAll('\r\n', '\n'), '##');
  return { ...head, icon, color, topics: parts.map(readTopic) };
}

export const groups: readonly Group[] = [
  readGroup(buttons, 'TouchPointer', '#5B5BD6'),
  readGroup(text, 'Font', '#C2298A'),
  readGroup(values, 'Calendar', '#CC4E00'),
  readGroup(collections, 'Bullets', '#0D7D8C'),
  readGroup(overlays, 'Message', '#8145B5'),
  readGroup(navigation, 'Map', '#0F6CBD'),
  readGroup(layout, 'ViewAll', '#218358'),
  readGroup(status, 'Flag', '#CE2C31'),
  readGroup(drawing, 'Pictures', '#9E6C00'),
  readGroup(data, 'Sync', '#0880A8'),
  readGroup(toolkit, 'Repair', '#5C6B82'),
  readGroup(designSystems, 'Highlight', '#A3389E'),
];

export const topics: readonly Topic[] = groups.flatMap((group) => group.topics);

/** The best page first: by its title, a name in its headings, a part of its title, an element, and then any text. */
export function findTopics(query: string): Topic[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const headings = ({ summary, samples }: Topic): string => [summary, ...samples.map(({ title }) => title)].join(' ');
  const markup = ({ samples }: Topic): string => samples.map(({ xaml }) => xaml).join(' ');
  const tests: ((topic: Topic, word: string) => boolean)[] = [
    (topic, word) => topic.title.toLowerCase() === word,
    (topic, word) => topic.title.toLowerCase().startsWith(word),
    (topic, word) => (headings(topic).match(/\b[A-Z]\w+/g) ?? []).some((name) => name.toLowerCase() === word),
    (topic, word) => topic.title.toLowerCase().includes(word),
    (topic, word) =>
      markup(topic)
        .toLowerCase()
        .split(/[\s>/]/)
        .includes(`<${word}`),
    (topic, word) => `${topic.title} ${headings(topic)} ${markup(topic)}`.toLowerCase().includes(word),
  ];
  const passing = tests.flatMap((passes) => topics.filter((topic) => words.every((word) => passes(topic, word))));
  return words.length > 0 ? [...new Set(passing)] : [];
}
