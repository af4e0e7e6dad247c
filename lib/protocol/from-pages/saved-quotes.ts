import * as v from 'valibot';
import { excerptFields, surroundings } from '@/lib/core/saved-quotes/schemas';

export const saveQuote = v.object({
  excerpt: v.object(excerptFields),
  context: v.optional(surroundings),
  remark: v.optional(v.string()),
  tabId: v.optional(v.number()),
});

export const nothing = v.undefined();
