import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** The files that start other programs, from the longest down. */
const longest = [
  '/platforms/package.',
  '/gallery/hosts.',
  '/examples/',
  '/gallery/',
  '/desktop/',
  '/cli/',
  '/browser/',
  '',
];

const rankOf = ({ moduleId, project }: TestSpecification) =>
  longest.findIndex((part) => moduleId.slice(project.config.root.length).includes(part));

/** In a fresh clone Vitest orders files by their size, which can leave one worker alone with a long one at the end. */
export class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return (await super.sort(files)).sort((a, b) => rankOf(a) - rankOf(b));
  }
}
