export const OVERLAY_TAG = 'quoth-overlay';
