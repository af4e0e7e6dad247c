import '@/components/page/page.css';
import { startPage } from '@/lib/client/start-page';
import { Popup } from './Popup';
import './popup.css';

startPage('Quoth', <Popup />);
