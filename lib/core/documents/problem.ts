export type Cause =
  | 'empty'
  | 'otherKind'
  | 'damaged'
  | 'drm'
  | 'tooLarge'
  | 'unpacksTooLarge'
  | 'unreadable'
  // The file of a tab, which the browser or the site withholds.
  | 'noAccess'
  | 'notSent'
  | 'onDisk';

/** A file that cannot be opened, for a reason that the user is told. */
export class DocumentProblem extends Error {
  constructor(
    readonly reason: Cause,
    options?: ErrorOptions,
  ) {
    super(reason, options);
  }
}

export const MEGABYTE = 1_000_000;

/** In bytes. `part` is one chapter, picture or list in a book. */
export const LIMITS = { file: 500 * MEGABYTE, unpacked: 1000 * MEGABYTE, part: 50 * MEGABYTE };
