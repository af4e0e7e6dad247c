quotes:
  save: Save
  saved: Saved
  open: Show quotes
  privateWindow: A saved quote stays on this device after this private window closes. Save again to keep it.
  onPage: 'Saved quotes on this page: {count}'
  mark: Mark
  marked: 'Found on the page: {found} of {count}'
  problem:
    nothingSelected: Select some text first, and then save it.
    full: The disk is full, so this was not saved. Free some space and try again.
    write: 'This was not saved: {reason}'
    gone: This quote has been deleted, so the change was not saved.
    cannotMark: Quoth cannot mark quotes on this page.
