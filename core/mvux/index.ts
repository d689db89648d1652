export { type AsyncCommand, command, type CommandOptions } from './async-command.ts';
export { Feed } from './feed.ts';
export type { FeedBase } from './feed-base.ts';
export { ListFeed, type ListOptions, type PagedListOptions } from './list-feed.ts';
export { ListState } from './list-state.ts';
export type { FeedMessage } from './message.ts';
export type { PageResult, PageRequest } from './paging.ts';
export { State } from './state.ts';
