import { captureSelection } from './capture-selection';

// All that stands between a gesture and speech, so it draws nothing and stays small.
export default () => captureSelection(document);
