saving:
  full: That change was not saved, because the browser’s storage for Quoth is full. Remove some pronunciations or sites in the settings, and try again.
  failed: 'That change was not saved: {reason}'
