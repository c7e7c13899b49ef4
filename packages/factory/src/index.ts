export { acceptItem, addItem, type NewItem, removeItem, retryItem } from './backlog/edit';
export type { Item } from './backlog/item';
export { type Backlog, readBacklog } from './backlog/read';
export type { Factory, FactoryRepo, FactorySettings, Limits, LinkRequest, Links } from './factory';
export { type LoopOptions, type LoopResult, runLoop } from './loop/loop';
export { type ItemState, readItemState } from './state/item-state';
export { type Activity, readActivity, stopLoop } from './state/loop-lock';
export type { LoopEvent } from './work/events';
