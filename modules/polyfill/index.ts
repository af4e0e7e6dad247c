import { addViteConfig, defineWxtModule } from 'wxt/modules';
import { polyfillAsModule } from './as-module';

export default defineWxtModule((wxt) => addViteConfig(wxt, () => ({ plugins: [polyfillAsModule()] })));
