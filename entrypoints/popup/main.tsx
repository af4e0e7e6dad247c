import '@/components/page.css';
import { startPage } from '@/lib/ui/start-page';
import { Popup } from './Popup';
import './popup.css';

startPage('Quoth', <Popup />);
