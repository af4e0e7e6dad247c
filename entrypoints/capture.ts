import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { captureSelection } from '@/lib/page/capture/capture-selection';

// All that stands between a gesture and speech, so it draws nothing and stays small.
export default defineUnlistedScript({ main: () => captureSelection(document) });
