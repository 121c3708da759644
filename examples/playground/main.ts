// The page is also its own frame, in which each run of the program gets a whole new window.
import { FRAME_QUERY } from './messages.js';

void (location.search === FRAME_QUERY ? import('./frame.js') : import('./page.js'));
