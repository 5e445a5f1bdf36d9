import type { FormReply } from '@fieldwise/core';
import { replyValues } from '@fieldwise/core/binding';
import type { Save } from '../record/saves';
import type { Store } from '../store';
import { overlay } from './overlay';

/** The record that a reply says was saved. What it omits is as sent, or the next save would blank it. */
export function savedRecord(store: Store, reply: FormReply, save: Save | undefined): unknown {
  const { schema, options, root } = store;
  const record = replyValues(schema, reply, options);
  return reply.isPartial ? overlay(root, save?.values ?? root.record.initialValue, record) : record;
}
