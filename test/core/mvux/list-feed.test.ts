import { effect } from '@preact/signals-core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bindable } from '../../../core/binding/bindable.ts';
import { ListFeed, ListState, State } from '../../../core/mvux/index.ts';
import { requests } from './requests.ts';

const rows = (ids) => [...ids].map((id) => ({ id, tags: [id] }));

function changesOf(list) {
  const changes = [];
  list.collection.collectionChanged.add((_, { index, removed, added }) => changes.push([index, removed, added]));
  return changes;
}

test('a reload changes only the rows that differ, in the one collection that is bound', async () => {
  const { calls, load } = requests();
  const list = ListFeed.async(load);
  const bound = [];
  effect(() => void bound.push(list[bindable].read()));
  await calls[0].answer(rows('abcde'));
  const [first] = list.collection;
  const changes = changesOf(list);
  list.refresh();
  await calls[1].answer([...rows('axy'), { id: 'd', tags: [] }, ...rows('e')]);
  expect(changes).toEqual([
    [1, 2, 0],
    [1, 0, 2],
    [3, 1, 1],
  ]);
  expect(list.collection.at(0)).toBe(first);
  expect(bound).toEqual([undefined, list.collection]);
});

test('moving the first row to the end is one move', () => {
  const list = ListState.value(rows('abcdef'));
  const changes = changesOf(list);
  list.set(rows('bcdefa'));
  expect(changes).toEqual([
    [0, 1, 0],
    [5, 0, 1],
  ]);
});

test('the differences lead from any list to any other, with repeated keys too', () => {
  const items = fc.array(fc.record({ id: fc.nat(12), version: fc.nat(1) }), { maxLength: 14 });
  const leads = fc.property(items, items, (before, after) => {
    const list = ListState.value(before);
    const mirror = [...list.collection];
    list.collection.collectionChanged.add((collection, { index, removed, added }) =>
      mirror.splice(index, removed, ...[...collection].slice(index, index + added)),
    );
    list.set(after);
    expect(mirror).toEqual(after);
  });
  fc.assert(leads, { seed: 9, numRuns: 500 });
});

test('the selection follows its item through an edit, even if the control lets go of the row', () => {
  const list = ListState.value(rows('abc'));
  const selected = list.selection();
  list.collection.collectionChanged.add(() => selected[bindable].write([], null));
  selected.set(list.value[1]);
  list.replace({ id: 'b', tags: ['edited'] });
  expect(selected.value).toBe(list.collection.at(1));
  expect(selected.value.tags).toEqual(['edited']);
  list.remove({ id: 'b' });
  expect(selected.message.data).toBe('none');
});

test('a list state is edited by item, and is None once it is empty', async () => {
  const list = ListState.async(async () => [2, 3]);
  const doubledOdd = list.where((value) => value % 2 === 1).select((value) => value * 2);
  list.insert(0, 1);
  list.add(4);
  expect(await doubledOdd).toEqual([2, 6]);
  list[bindable].write([1], 5);
  expect(await list.selectAsync(async (value) => `#${value}`)).toEqual(['#1', '#5', '#3', '#4']);
  list.removeAll(() => true);
  expect([list.message.data, await doubledOdd]).toEqual(['none', []]);
});

test('an answer that is not a list is an error', async () => {
  await expect(Promise.resolve(ListFeed.async(async () => ({ items: [] })))).rejects.toThrow('needs an array');
});

test('pages load one at a time until an empty one, and a failed page keeps the rows and can be retried', async () => {
  const { calls, load } = requests();
  const list = ListFeed.paginated(load, { pageSize: 2 });
  const { collection } = list;
  await calls[0].answer(['a', 'b']);
  collection.loadMoreItemsAsync(10);
  collection.loadMoreItemsAsync(10);
  expect([calls.length, list.isLoadingMore, list.progress]).toEqual([2, true, false]);
  await calls[1].fail(new Error('offline'));
  expect([[...collection], list.error.message, collection.hasMoreItems]).toEqual([['a', 'b'], 'offline', false]);
  list.loadMore();
  expect(calls[2].parameters[0]).toMatchObject({ index: 1, offset: 2, size: 2 });
  await calls[2].answer(['c']);
  collection.loadMoreItemsAsync(10);
  await calls[3].answer([]);
  expect([[...collection], list.error, collection.hasMoreItems]).toEqual([['a', 'b', 'c'], undefined, false]);
});

test('a new search starts at the first page and drops the page that was on its way', async () => {
  const { calls, load } = requests();
  const term = State.value('');
  const list = ListFeed.paginatedBy(term, load);
  const { collection } = list;
  await calls[0].answer({ items: ['a'], next: 'after-a' });
  list.loadMore();
  term.set('z');
  expect(calls.map(({ parameters, signal }) => [parameters[0], parameters[1].cursor, signal.aborted])).toEqual([
    ['', undefined, true],
    ['', 'after-a', true],
    ['z', undefined, false],
  ]);
  await calls[2].answer({ items: [], next: 'further' });
  await calls[3].answer({ items: ['z'] });
  await calls[1].answer({ items: ['b'] });
  expect([[...collection], list.hasMore]).toEqual([['z'], false]);
});
